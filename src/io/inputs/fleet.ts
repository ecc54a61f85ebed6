/** From ships as they are typed, in a table or a list, to the model's ships. */
import { formatCargo, formatNumber } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import type { Ship } from "../../model/scenario.js";
import type { Problems } from "../values/problems.js";
import type { ShipEntry } from "./scenario-schema.js";
import { looseId } from "./ship-ids.js";
import { listed, nameFinder, quote, suggestion } from "../values/words.js";

/** A ship with the way to name its fields in messages. Fields that could not be read are absent. */
export interface PlacedShip {
  values: Partial<ShipEntry>;
  /** Such as "row 4" or "ships[3]". */
  label: string;
  place: (field: keyof ShipEntry) => string;
  /** A fault in it has been reported already. */
  faulty?: boolean;
}

/** Deck areas of real ships, with a wide margin. */
export const USUAL_CAPACITY = { min: 20_000, max: 1_500_000 };

export function transitFromDistance(distance: number, speed: number): number {
  // The margin keeps an exact quotient from being rounded up by binary noise.
  return Math.max(1, Math.ceil(distance / (24 * speed) - 1e-9));
}

function transitOf(ship: PlacedShip, distance: number | undefined, problems: Problems): number | undefined {
  const { transitDays, speed } = ship.values;
  if (transitDays !== undefined || ship.faulty) return transitDays;
  if (distance === undefined || speed === undefined) {
    const remedy = distance === undefined ? "a distance in the scenario and a speed" : "the ship a speed";
    problems.add(`${ship.place("transitDays")} is missing. Give it, or give ${remedy}.`);
    return undefined;
  }
  const days = transitFromDistance(distance, speed);
  if (days > LIMITS.days) {
    problems.add(
      `${ship.place("speed")} is ${speed}, at which the transit takes more than the limit of ${formatNumber(LIMITS.days)} days.`,
    );
  }
  return days;
}

/** Gives each ship its load curve's own spelling and its transit time, and adds every fault to `problems`. */
export function completeFleet(
  placed: readonly PlacedShip[],
  types: readonly string[],
  distance: number | undefined,
  problems: Problems,
): Ship[] {
  const findType = nameFinder(types);
  const labels = new Map<string, string>();
  const ships: Ship[] = [];
  for (const ship of placed) {
    const { id, type: typed, capacity, speed, availableDay } = ship.values;
    const earlier = id === undefined ? undefined : labels.get(id);
    if (earlier) problems.add(`${ship.place("id")} is a duplicate: ${quote(id)} is also in ${earlier}.`);
    else if (id !== undefined) labels.set(id, ship.label);

    const type = typed === undefined ? undefined : findType(typed);
    if (typed !== undefined && type === undefined) {
      problems.add(
        () =>
          `${ship.place("type")} is ${quote(typed)}, an unknown type with no load curve. ${suggestion(typed, types)}`,
      );
    }
    const transitDays = transitOf(ship, distance, problems);
    if (id && type && capacity && availableDay && transitDays) {
      ships.push({
        id,
        type,
        capacity,
        ...(speed === undefined ? {} : { speed }),
        availableDay,
        transitDays,
      });
    }
  }
  return ships;
}

/** One warning for each kind of implausible value, naming the ships. */
export function fleetWarnings(ships: readonly Ship[]): string[] {
  const spellings = new Map(ships.toReversed().map(({ id }) => [looseId(id), id]));
  const doubts: [string, (ship: Ship) => string | false][] = [
    [
      "the capacity is implausibly small (is it in square feet, and written in full?)",
      ({ capacity }) => capacity < USUAL_CAPACITY.min && formatCargo(capacity),
    ],
    [
      "the capacity is implausibly large",
      ({ capacity }) => capacity > USUAL_CAPACITY.max && formatCargo(capacity),
    ],
    [
      "the name may be a duplicate",
      ({ id }) => spellings.get(looseId(id)) !== id && `like ${quote(spellings.get(looseId(id)))}`,
    ],
    ["the speed is implausible", ({ speed = 20 }) => (speed < 5 || speed > 50) && `${speed} knots`],
    [
      "the one-way transit is implausibly long",
      ({ transitDays }) => transitDays > 90 && `${transitDays} days`,
    ],
    ["the first available day is over a year away", ({ availableDay: day }) => day > 366 && `day ${day}`],
  ];
  return doubts.flatMap(([doubt, figureOf]) => {
    const named = ships.flatMap((ship) => {
      const figure = figureOf(ship);
      return figure ? [`${quote(ship.id)} (${figure})`] : [];
    });
    return named.length > 0 ? [`${doubt} for ${named.length > 1 ? "ships" : "ship"} ${listed(named)}.`] : [];
  });
}
