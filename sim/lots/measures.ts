/** How lots and units fare, given the days on which a plan's cargo arrives. */
import { arrivalCostOf, type Instance } from "../../src/model/instance.js";
import type { LotMeasures } from "../../src/model/plan.js";
import type { Unit } from "../../src/model/units.js";
import type { CheckedLots, UnitMeasures } from "./types.js";

/** Part of a lot, and the day on which it counts as arriving: that of its unloading, or its earliest day if later. */
export interface Arrival {
  lot: number;
  port: number;
  day: number;
  cargo: number;
}

export function countDue(units: readonly Unit[]): number {
  return units.filter(({ dueDay }) => dueDay !== undefined).length;
}

/** For a plan that is infeasible, or leaves cargo behind. */
export function unmeasuredLots(units: readonly Unit[]): CheckedLots {
  const nothing = { objective: null, meanDaysLate: null, onTimeShare: null, lots: null, units: null };
  return { ...nothing, unitsDue: countDue(units), unitsOnTime: null };
}

/** Every lot must be among the arrivals. */
export function measureLots(
  instance: Instance,
  units: readonly Unit[],
  arrivals: readonly Arrival[],
): CheckedLots {
  const tallies = instance.lots.map(() => ({ cargo: 0, onTime: 0, cargoDays: 0, closureDay: 0 }));
  let cost = 0;
  let lateCargoDays = 0;
  for (const { lot: position, day, cargo } of arrivals) {
    const [lot, tally] = [instance.lots[position], tallies[position]];
    tally.cargo += cargo;
    tally.cargoDays += day * cargo;
    tally.closureDay = Math.max(tally.closureDay, day);
    if (day <= lot.dueDay) tally.onTime += cargo;
    else lateCargoDays += (day - lot.dueDay) * cargo;
    cost += cargo * arrivalCostOf(lot, instance.lateWeight, day);
  }
  const onTimeShareOf = (lots: readonly number[]): number =>
    lots.reduce((sum, lot) => sum + tallies[lot].onTime, 0) /
    lots.reduce((sum, lot) => sum + tallies[lot].cargo, 0);

  const lots = tallies.map(({ cargo, cargoDays, closureDay }, position): LotMeasures => {
    const { id, dueDay } = instance.lots[position];
    const daysLate = Math.max(0, closureDay - dueDay);
    return {
      id,
      closureDay,
      daysLate,
      meanArrivalDay: cargoDays / cargo,
      onTimeShare: onTimeShareOf([position]),
    };
  });
  const measured = units.map((unit): UnitMeasures => ({
    unit: unit.name,
    closureDay: unit.lots.reduce((day, lot) => Math.max(day, lots[lot].closureDay), 0),
    daysLate: unit.lots.reduce((days, lot) => Math.max(days, lots[lot].daysLate), 0),
    onTimeShare: onTimeShareOf(unit.lots),
  }));
  return {
    objective: cost / instance.totalWeight,
    meanDaysLate: lateCargoDays / instance.requirement,
    onTimeShare: onTimeShareOf([...lots.keys()]),
    lots,
    units: measured,
    unitsDue: countDue(units),
    unitsOnTime: countDue(units.filter((_, unit) => measured[unit].daysLate === 0)),
  };
}
