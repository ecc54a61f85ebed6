/** Which ships are light-loaded. */
import { formatCount, formatNumber, formatPercent } from "../../model/format.js";
import { listOf, statedP } from "../../results/study-format.js";
import type { StudyShip, TypeStow } from "../../results/study.js";
import type { Correlation } from "../../stats/types.js";
import { sum } from "../../stats/vectors.js";
import { correlateShips } from "./analyse-ships.js";

const SIGNIFICANT = 0.05;

const KINDS = { capacity: ["Smaller", "Larger"], speed: ["Slower", "Faster"] };

/** Beyond this many types, the table serves better than a sentence. */
const MOST_TYPES_NAMED = 6;

function figures({ r, p }: Correlation): string {
  return `r = ${formatNumber(r, 2)}, ${statedP(p)}`;
}

/**
 * A ship that is in only some runs' fleets takes its light share from those runs' circumstances, which can make a
 * trend by itself. So the trend is also given for the ships that are in every run.
 */
function trend(ships: readonly StudyShip[], runCount: number, by: keyof typeof KINDS): string[] {
  const { correlation } = correlateShips(ships, by, "lightShare");
  if (!correlation.defined) return [];
  const claim =
    correlation.p < SIGNIFICANT
      ? `${KINDS[by][Number(correlation.r > 0)]} ships are light-loaded more often (${figures(correlation)}).`
      : `A ship’s ${by} shows no clear link with light loading (${figures(correlation)}).`;
  const regulars = ships.filter((ship) => ship.runCount === runCount);
  const among = correlateShips(regulars, by, "lightShare");
  if (regulars.length === ships.length || !among.correlation.defined) return [claim];
  return [`${claim} Among the ${among.ships} ships that are in every run, ${figures(among.correlation)}.`];
}

function lightShareOf(ships: readonly StudyShip[]): number {
  return sum(ships.map((ship) => ship.lightCount)) / sum(ships.map((ship) => ship.sailingCount));
}

export function shipFindings(
  ships: readonly StudyShip[],
  stow: readonly TypeStow[],
  runCount: number,
): string[] {
  const sailings = sum(ships.map((ship) => ship.sailingCount));
  if (sailings === 0) return [];
  if (lightShareOf(ships) === 0) return ["No ship is light-loaded in any run."];
  const types = stow.flatMap(({ type, meanStow }) => {
    if (type === null || meanStow === null) return [];
    return [{ type, meanStow, share: lightShareOf(ships.filter((ship) => ship.type === type)) }];
  });
  const shares = types.map(({ type, share }) => `${formatPercent(share, 1)} for ${type}`);
  const stows = types.map(({ type, meanStow }) => `${formatPercent(meanStow, 1)} for ${type}`);
  const named = types.length <= MOST_TYPES_NAMED;
  return [
    `Of the ${formatCount(sailings, "sailing")} in the light-load plans, ${formatPercent(lightShareOf(ships), 1)} are light${named && types.length > 1 ? `: ${listOf(shares)}` : ""}.`,
    ...trend(ships, runCount, "capacity"),
    ...trend(ships, runCount, "speed"),
    ...(named ? [`Mean stow is ${listOf(stows)}.`] : []),
  ];
}
