/** A what-if in words. */
import { formatDate, formatDay } from "../../src/model/dates.js";
import { formatCount } from "../../src/model/format.js";
import { risksOf } from "../../src/model/risks.js";
import type {
  Activity,
  Disruption,
  Distribution,
  Mishap,
  ShipChoice,
  Timing,
  Uncertain,
  Variability,
} from "../../src/model/what-if.js";
import { shipName } from "./inputs.js";
import { exactPercent, plain } from "./numbers.js";

export const VARIABILITY_NAMES: Record<keyof Variability, string> = {
  loadTime: "loading time",
  unloadTime: "unloading time",
  sailTime: "sailing time",
  lateActivation: "late activation",
  breakdown: "breakdowns",
};

const ACTIVITY_NAMES: Record<Activity, string> = {
  load: "Loadings",
  lightLoad: "Light loadings",
  sail: "Legs",
  unload: "Unloadings",
};

/** The unit goes after the numbers, and before the distribution's name. */
function distributionInWords(drawn: Distribution, unit = "", show = plain): string {
  const span = (low: number, high: number): string => `${show(low)} to ${show(high)}${unit}`;
  switch (drawn.distribution) {
    case "fixed":
      return show(drawn.value) + unit;
    case "uniform":
      return `${span(drawn.min, drawn.max)} (uniform)`;
    case "triangular":
    case "pert":
      return `${span(drawn.min, drawn.max)} (${drawn.distribution === "pert" ? "PERT" : "triangular"}, most likely ${show(drawn.mode)})`;
    case "lognormal":
      return `${show(drawn.mean)}${unit} on average (lognormal, standard deviation ${show(drawn.sd)})`;
    case "empirical":
      return `${span(Math.min(...drawn.values), Math.max(...drawn.values))} (drawn from ${formatCount(drawn.values.length, "given value")})`;
  }
}

function amount(value: Uncertain, show = plain): string {
  return typeof value === "number" ? show(value) : distributionInWords(value, "", show);
}

/** "3 days", or "6 to 20 days (uniform)". */
function counted(value: Uncertain, noun: string): string {
  return typeof value === "number" ? formatCount(value, noun) : distributionInWords(value, ` ${noun}s`);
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

function daysInWords({ fromDay = 1, toDay, forDays }: Timing, startDate?: string): string {
  const from = `from ${typeof fromDay === "number" && Number.isInteger(fromDay) ? formatDay(fromDay, startDate) : `day ${amount(fromDay)}`}`;
  if (forDays !== undefined) return `for ${counted(forDays, "day")} ${from}`;
  if (toDay === undefined) return `${from} on`;
  if (typeof fromDay !== "number" || typeof toDay !== "number") return `${from} until day ${amount(toDay)}`;
  if (toDay === fromDay) return `on ${formatDay(fromDay, startDate)}`;
  const dates =
    startDate === undefined ? "" : ` (${formatDate(fromDay, startDate)} to ${formatDate(toDay, startDate)})`;
  return `on days ${fromDay} to ${toDay}${dates}`;
}

/** "Ship 45 is late", or "Each LMSR ship has a chance of 20% to be late". */
function shipsThat({ ship, share = 1, shipType }: ShipChoice, does: string, toDo: string): string {
  if (ship !== undefined) return `${shipName(ship)} ${does}`;
  const each = `Each ${shipType === undefined ? "" : `${shipType} `}ship`;
  return share === 1
    ? `${each} ${does}`
    : `${each} has a chance of ${amount(share, exactPercent)} to ${toDo}`;
}

function berths(count: Uncertain, noun: string): string {
  return count === 0 ? `No ${noun}` : counted(count, noun);
}

export function eventInWords(event: Disruption, startDate?: string): string {
  const during = (timing: Timing): string => daysInWords(timing, startDate);
  const port = "port" in event ? event.port : undefined;
  const [at, toOrFrom] = port === undefined ? ["", ""] : [` at ${port}`, ` to or from ${port}`];
  switch (event.type) {
    case "berths":
      return `${berths(event.count, at ? "berth" : "home berth")}${at} ${during(event)}.`;
    case "theaterBerths":
      return `${berths(event.count, "unloading berth")} in theater ${during(event)}.`;
    case "lateShip":
      return `${shipsThat(event, "is", "be")} first available ${counted(event.days, "day")} late.`;
    case "withdraw":
      return `${shipsThat(event, "begins", "begin")} no sailing ${during(event)}.`;
    case "reroute": {
      const longer = `take ${counted(event.extraDays, "day")} longer`;
      return event.forDays === undefined
        ? `Legs${toOrFrom} that start ${during(event)} ${longer}.`
        : `Legs${toOrFrom} ${longer}, ${during(event)}.`;
    }
    case "slowdown": {
      const { activity, factor, shipType } = event;
      const scope = `${shipType === undefined ? "" : ` of ${shipType} ships`}${activity === "sail" ? toOrFrom : at}`;
      const times =
        typeof factor === "number" ? `${plain(factor)} times` : distributionInWords(factor, " times");
      const when = during(event) === during({}) ? "" : `, ${during(event)}`;
      return `${ACTIVITY_NAMES[activity]}${scope} take ${times} as long${when}.`;
    }
    case "lateCargo":
      return `Lot ${event.lot} is ready ${counted(event.days, "day")} late.`;
  }
}

/** One entry for each risk: its name and chance, what it does, and where its figures come from. */
export function risksInWords(events: readonly Disruption[], startDate?: string): string[] {
  return risksOf({ events: [...events] }).map(({ name, probability, positions, events: own }) => {
    const chance = probability === 1 ? "" : ` (${exactPercent(probability)} chance)`;
    const heading = name ?? (chance && `Event ${positions[0] + 1}`);
    const sources = new Set(own.flatMap(({ source }) => source?.replace(/\.$/, "") ?? []));
    return [
      heading && `${heading}${chance}:`,
      ...own.map((event) => eventInWords(event, startDate)),
      sources.size > 0 && `Source: ${[...sources].join("; ")}.`,
    ]
      .filter(Boolean)
      .join(" ");
  });
}
