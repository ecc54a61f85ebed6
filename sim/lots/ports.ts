import type { Deployment } from "../../src/model/deployment.js";
import { deliveryBands } from "../analysis/delivery-bands.js";
import type { LotSample } from "./sample.js";
import type { PortOutcome } from "./types.js";

export function describePorts({ ports }: Deployment, sample: LotSample): PortOutcome[] {
  const replications = sample.objective.length;
  return sample.ports.map((totals, port) => ({
    port: ports[port].name,
    cargoLoaded: totals.cargoLoaded / replications,
    cargoReceived: totals.cargoReceived / replications,
    berthDays: totals.berthDaysUsed / replications,
    berthUse: totals.berthDaysAvailable > 0 ? totals.berthDaysUsed / totals.berthDaysAvailable : null,
    waitingDays: {
      loading: totals.loadingWaits / replications,
      unloading: totals.unloadingWaits / replications,
    },
    deliveryBands: deliveryBands(totals.curves),
  }));
}
