/** A scenario and a what-if in words. */
import { extent, group, sum } from "d3";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import type { BerthStep, Scenario } from "../../src/model/scenario.js";
import type { Distribution, FixedEvent, Mishap, Period, Variability } from "../../src/model/what-if.js";
import { briefCargo, listOf } from "./numbers.js";

/** A value that the user typed, without the noise of binary fractions. */
function plain(value: number): string {
  return String(Number(value.toPrecision(6)));
}

export function exactPercent(fraction: number): string {
  return `${plain(fraction * 100)}%`;
}

/** "6", or "4 to 10". */
function span(values: readonly number[]): string {
  const [low = 0, high = 0] = extent(values);
  return low === high ? formatNumber(low) : `${formatNumber(low)} to ${formatNumber(high)}`;
}

/** "31.5 million sq ft · 74 ships · 6 berths". */
export function scenarioInBrief({ requirement, ships, berths }: Scenario): string {
  const counts = span(berths.map((step) => step.count));
  return [
    briefCargo(requirement),
    formatCount(ships.length, "ship"),
    `${counts} berth${counts === "1" ? "" : "s"}`,
  ].join(" · ");
}

/** "Ship 45", but "Cape Ray". */
export function shipName(id: string): string {
  return /^\p{L}{2}/u.test(id) ? id : `Ship ${id}`;
}

export function berthsInWords(steps: readonly BerthStep[]): string {
  if (steps.length === 1 && steps[0].fromDay === 1) return `${formatNumber(steps[0].count)} on every day.`;
  return `${steps.map(({ count, fromDay }) => `${formatNumber(count)} from day ${fromDay}`).join(", ") || "None"}.`;
}

export function fleetInWords({ ships }: Scenario): string {
  const types = [...group(ships, (ship) => ship.type)].map(
    ([type, ofType]) => `${formatNumber(ofType.length)} ${type}`,
  );
  const capacity = formatCargo(sum(ships, (ship) => ship.capacity));
  const transit = span(ships.map((ship) => ship.transitDays));
  const available = span(ships.map((ship) => ship.availableDay));
  return (
    `${formatCount(ships.length, "ship")} (${listOf(types)}) with a capacity of ${capacity} in all. ` +
    `First available on day${available.includes(" ") ? "s" : ""} ${available}; ` +
    `a one-way transit takes ${transit} day${transit === "1" ? "" : "s"}.`
  );
}

function distributionInWords(drawn: Distribution): string {
  switch (drawn.distribution) {
    case "fixed":
      return plain(drawn.value);
    case "uniform":
      return `${plain(drawn.min)} to ${plain(drawn.max)} (uniform)`;
    case "triangular":
    case "pert":
      return `${plain(drawn.min)} to ${plain(drawn.max)} (${drawn.distribution === "pert" ? "PERT" : "triangular"}, most likely ${plain(drawn.mode)})`;
    case "lognormal":
      return `${plain(drawn.mean)} on average (lognormal, standard deviation ${plain(drawn.sd)})`;
    case "empirical": {
      const [low = 0, high = 0] = extent(drawn.values);
      return `${plain(low)} to ${plain(high)} (drawn from ${formatCount(drawn.values.length, "given value")})`;
    }
  }
}

export function variabilityInWords({
  loadTime,
  unloadTime,
  sailTime,
  lateActivation,
  breakdown,
}: Variability): string[] {
  const multiplied = (what: string, drawn?: Distribution): string[] =>
    drawn ? [`${what} time is multiplied by ${distributionInWords(drawn)}.`] : [];
  const mishap = (who: string, what: string, chance?: Mishap): string[] =>
    chance
      ? [
          `${exactPercent(chance.probability)} of ${who} ${what}; days lost: ${distributionInWords(chance.days)}.`,
        ]
      : [];
  return [
    ...multiplied("Loading", loadTime),
    ...multiplied("Unloading", unloadTime),
    ...multiplied("Sailing", sailTime),
    ...mishap("ships", "activate late", lateActivation),
    ...mishap("legs", "have a breakdown", breakdown),
  ];
}

function during({ fromDay, toDay }: Period): string {
  if (toDay === undefined) return `from day ${fromDay} on`;
  return toDay === fromDay ? `on day ${fromDay}` : `on days ${fromDay} to ${toDay}`;
}

export function eventInWords(event: FixedEvent): string {
  switch (event.type) {
    case "berths":
      return `${event.count === 0 ? "No home berth" : formatCount(event.count, "home berth")} ${during(event)}.`;
    case "theaterBerths":
      return `${event.count === 0 ? "No unloading berth" : formatCount(event.count, "unloading berth")} in theater ${during(event)}.`;
    case "lateShip":
      return `${shipName(event.ship ?? "")} is first available ${formatCount(event.days, "day")} late.`;
    case "withdraw":
      return `${shipName(event.ship ?? "")} begins no sailing from day ${event.fromDay} on.`;
    case "reroute":
      return `Legs that start ${during(event)} take ${formatCount(event.extraDays, "day")} longer.`;
    case "slowdown":
      return `Each ${event.activity} that starts ${during(event)} takes ${event.factor} times as long.`;
    case "lateCargo":
      return `The lot ${event.lot} is ready ${formatCount(event.days, "day")} late.`;
  }
}
