/** Deals the cargo of each commodity out among its lots. */
import type { Network } from "../network/network.js";
import type { Load } from "./manifests.js";

export interface LotShare {
  /** A position among the scenario's lots. */
  lot: number;
  cargo: number;
}

/** Less than this share of a lot, or than the network's own rounding error, is nothing. */
const DUST = 1e-9;

/**
 * Turns manifests, in order of arrival, into square feet of lots. A unit's lots go one after another, so that it stays
 * together where it can. The smallest units go first, which closes the most of them soonest.
 */
export function dealLots(
  network: Network,
  lots: readonly { amount: number; unit?: string }[],
  manifests: readonly (readonly Load[])[],
): LotShare[][] {
  const unitOf = (lot: number): string | number => lots[lot].unit ?? lot;
  const units = new Map<string | number, { size: number; first: number }>();
  lots.forEach(({ amount }, lot) => {
    const { size, first } = units.get(unitOf(lot)) ?? { size: 0, first: lot };
    units.set(unitOf(lot), { size: size + amount, first });
  });
  const ranks = lots.map((_, lot) => units.get(unitOf(lot)) ?? { size: 0, first: lot });
  const queues = network.commodities.map((commodity) =>
    commodity.lots
      .toSorted((a, b) => ranks[b].size - ranks[a].size || ranks[b].first - ranks[a].first || b - a)
      .map((lot) => ({ lot, left: lots[lot].amount })),
  );
  const dust = network.cargoEpsilon * network.unit;

  return manifests.map((manifest) => {
    const shares: LotShare[] = [];
    for (const { commodity, cargo } of manifest) {
      const queue = queues[commodity];
      let room = cargo * network.unit;
      for (let next = queue.at(-1); next && room > 0; next = queue.at(-1)) {
        const slack = Math.max(dust, DUST * lots[next.lot].amount);
        const taken = next.left <= room + slack ? next.left : room;
        if (taken < next.left && taken <= dust) break;
        shares.push({ lot: next.lot, cargo: taken });
        room -= taken;
        next.left -= taken;
        if (next.left === 0) queue.pop();
      }
    }
    return shares.sort((a, b) => a.lot - b.lot);
  });
}
