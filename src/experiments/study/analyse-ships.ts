import type { GroupEnd } from "../../io/inputs/study-schema.js";
import { formatNumber } from "../../model/format.js";
import { SHIP_VARIABLES } from "../../results/study-responses.js";
import type { ShipCorrelation, ShipGrouping, ShipVariable, StudyShip } from "../../results/study.js";
import { notDefined, sum } from "../../stats/vectors.js";
import { correlate, type Variable } from "../../stats/correlation.js";
import { testIndependence } from "../../stats/independence.js";

const UNITS = { speed: "knots", capacity: "sq ft" };

/** Why no ship has this figure. Ships are listed only for the runs that have a plan. */
function lacking(ships: readonly StudyShip[], figure: string): string {
  return ships.length === 0 ? "no run has a plan" : `no ship has a ${figure}`;
}

export function correlateShips(
  ships: readonly StudyShip[],
  first: ShipVariable,
  second: ShipVariable,
): ShipCorrelation {
  const known = ships.filter((ship) => ship[first] !== null && ship[second] !== null);
  const variable = (key: ShipVariable): Variable => ({
    name: SHIP_VARIABLES[key],
    values: known.flatMap((ship) => ship[key] ?? []),
  });
  const absent = [first, second].find((key) => ships.every((ship) => ship[key] === null));
  return {
    first,
    second,
    ships: known.length,
    correlation: absent
      ? notDefined(lacking(ships, SHIP_VARIABLES[absent]))
      : correlate(variable(first), variable(second)),
  };
}

function groupLabel(start: GroupEnd | undefined, end: GroupEnd | undefined, unit: string): string {
  const amount = ({ value }: GroupEnd): string => (value < 1000 ? String(value) : formatNumber(value));
  if (start && !end && !start.included) return `${amount(start)} ${unit} or more`;
  const from = start && (start.included ? `over ${amount(start)}` : `at least ${amount(start)}`);
  const to = end && `${end.included ? "up to" : "under"} ${amount(end)}`;
  return `${[from, to].filter(Boolean).join(" and ")} ${unit}`;
}

/** Counts sailings by their ship's group, and tests whether the groups differ in light loading. */
export function groupShips(
  ships: readonly StudyShip[],
  by: ShipGrouping["by"],
  ends: readonly GroupEnd[],
): ShipGrouping {
  const groupOf = (size: number): number =>
    ends.filter(({ value, included }) => (included ? size > value : size >= value)).length;
  const groups = [...ends, undefined].map((end, index) => {
    const members = ships.filter((ship) => ship[by] !== null && groupOf(ship[by]) === index);
    const lightCount = sum(members.map((ship) => ship.lightCount));
    return {
      label: groupLabel(index > 0 ? ends[index - 1] : undefined, end, UNITS[by]),
      fullCount: sum(members.map((ship) => ship.sailingCount)) - lightCount,
      lightCount,
    };
  });
  if (ships.every((ship) => ship[by] === null)) return { by, groups, test: notDefined(lacking(ships, by)) };
  const test = testIndependence({
    rows: groups.map(({ label }) => label),
    columns: ["full sailings", "light sailings"],
    observed: groups.map(({ fullCount, lightCount }) => [fullCount, lightCount]),
  });
  return { by, groups, test };
}
