/** From ships as they are typed, in a table or a list, to the model's ships. */
import { formatCargo } from "../../model/format.js";
import type { Ship } from "../../model/scenario.js";
import type { TableRecord } from "../tables/spec.js";
import type { Problems } from "../values/problems.js";
import { listed, nameFinder, quote, suggestion } from "../values/words.js";
import { duplicateCheck } from "./rows.js";
import { looseId } from "./ship-ids.js";

/** What the ships of both kinds of scenario have. */
type Hull = Omit<Ship, "transitDays">;

/** Deck areas of real ships, with a wide margin. */
export const USUAL_CAPACITY = { min: 20_000, max: 1_500_000 };

/**
 * Gives each ship its load curve's own spelling, and the fields that `complete` finds for its kind of scenario.
 * Every fault is added to `problems`.
 */
export function completeFleet<Entry extends Hull, Rest extends object>(
  rows: readonly TableRecord<Entry>[],
  types: readonly string[],
  problems: Problems,
  complete: (row: TableRecord<Entry>) => Rest | undefined,
): (Hull & Rest)[] {
  const findType = nameFinder(types);
  const checkUnique = duplicateCheck<Entry>("id", ({ id }) => id, problems);
  return rows.flatMap((row) => {
    checkUnique(row);
    const { id, type: typed, capacity, speed, availableDay } = row.values;
    const type = typed === undefined ? undefined : findType(typed);
    if (typed !== undefined && type === undefined) {
      problems.add(
        () =>
          `${row.place("type")} is ${quote(typed)}, an unknown type with no load curve. ${suggestion(typed, types)}`,
      );
    }
    const rest = complete(row);
    return id && type && capacity && availableDay && rest
      ? [{ id, type, capacity, speed, availableDay, ...rest }]
      : [];
  });
}

/** One warning for each kind of implausible value, naming the ships. */
export function fleetWarnings(ships: readonly (Hull & Partial<Ship>)[]): string[] {
  const spellings = new Map(ships.toReversed().map(({ id }) => [looseId(id), id]));
  const doubts: [string, (ship: Hull & Partial<Ship>) => string | false][] = [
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
      ({ transitDays = 0 }) => transitDays > 90 && `${transitDays} days`,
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
