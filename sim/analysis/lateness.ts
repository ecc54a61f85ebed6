/** Whose cargo is late, and on which days it waits. All figures are sums over a batch. */
import type { Batch, Replayer } from "../replications/batch.js";
import { countDay, type DayCounts } from "../replications/sample.js";
import { Engine } from "../engine/engine.js";
import type { Observer, ShipEvent } from "../engine/events.js";

export interface Lateness {
  /** By ship: its planned cargo × the days by which that arrived late. */
  shipCargoDays: Float64Array;
  /** By day: the ships that waited through it for a home berth, and the cargo that they then loaded. */
  shipsWaiting: DayCounts;
  cargoWaiting: DayCounts;
}

interface Arrival {
  day: number;
  cargo: number;
}

/** The mean day on which a ship's cargo counts as arriving, given that some may be before its earliest day. */
function countedDay({ instance }: Engine, { day, cargo, manifest }: ShipEvent): number {
  let earlyCargoDays = 0;
  for (let entry = 0; entry < manifest.size; entry++) {
    earlyCargoDays +=
      manifest.cargo[entry] * Math.max(0, instance.lots[manifest.lots[entry]].earliestDay - day);
  }
  return day + earlyCargoDays / cargo;
}

/** By ship, then by voyage. */
function plannedArrivals(asPlanned: Engine): Arrival[][] {
  const arrivals = asPlanned.instance.ships.map((): Arrival[] => []);
  asPlanned.run(undefined, (event) => {
    const { kind, ship, cargo } = event;
    if (kind === "arrive") arrivals[ship].push({ day: countedDay(asPlanned, event), cargo });
  });
  return arrivals;
}

/**
 * For a feasible plan whose replications all finish. Cargo that misses its planned sailing stays on its
 * ship's account, and arrives on the mean day of all such cargo. So the ships' figures add up to the whole delay.
 */
export function latenessOfBatch(replayer: Replayer, batch: Batch): Lateness {
  const undisturbed = new Engine(replayer.setup.scenario, replayer.setup.plans[batch.plan]);
  const planned = plannedArrivals(undisturbed);
  const plannedCargo = planned.map((own) => own.reduce((sum, { cargo }) => sum + cargo, 0));
  const plannedCargoDays = planned.map((own) => own.reduce((sum, { day, cargo }) => sum + day * cargo, 0));
  const lateness: Lateness = {
    shipCargoDays: new Float64Array(planned.length),
    shipsWaiting: new Map(),
    cargoWaiting: new Map(),
  };
  const carriedAsPlanned = new Float64Array(planned.length);
  const moved = { cargo: 0, cargoDays: 0 };

  const observe: Observer = (event) => {
    const { kind, ship, voyage, day, cargo, waited } = event;
    if (kind === "arrive") {
      const arrivalDay = countedDay(undisturbed, event);
      const asPlanned = Math.min(cargo, planned[ship].at(voyage - 1)?.cargo ?? 0);
      carriedAsPlanned[ship] += asPlanned;
      lateness.shipCargoDays[ship] += asPlanned * arrivalDay;
      moved.cargo += cargo - asPlanned;
      moved.cargoDays += (cargo - asPlanned) * arrivalDay;
    } else if (kind === "berth" || kind === "berth-extra") {
      for (let waitingDay = day - waited; waitingDay < day; waitingDay++) {
        countDay(lateness.shipsWaiting, waitingDay);
        countDay(lateness.cargoWaiting, waitingDay, cargo);
      }
    }
  };
  const settle = (): void => {
    const movedDay = moved.cargo > 0 ? moved.cargoDays / moved.cargo : 0;
    plannedCargo.forEach((cargo, ship) => {
      lateness.shipCargoDays[ship] += (cargo - carriedAsPlanned[ship]) * movedDay - plannedCargoDays[ship];
    });
    carriedAsPlanned.fill(0);
    moved.cargo = moved.cargoDays = 0;
  };
  replayer.replay(batch, settle, observe);
  return lateness;
}
