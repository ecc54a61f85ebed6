/** Missed milestones in words, for the head of a page and for the terminal. */
import type { PlanCheck } from "../../sim/check/types.js";
import type { MilestoneOutcome, PlanSimulation, Simulation } from "../../sim/types.js";
import { formatDate, formatDay } from "../../src/model/dates.js";
import { formatCount } from "../../src/model/format.js";
import { CARGO_TOLERANCE } from "../../src/model/plan.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import type { Milestone } from "../../src/model/scenario.js";
import type { Replan } from "../../src/results/replan.js";
import { briefCargo, capitalized, listOf, share } from "./numbers.js";
import { isRandom, trialsOf, underStress, varies } from "./stress.js";

type Deliveries = PlanCheck["deliveries"];

interface JudgedPlan {
  phrase: string;
  /** A plan that cannot be carried out as written is judged by its stress test alone. */
  check: { deliveries: Deliveries; feasible?: boolean };
  stress?: PlanSimulation;
}

/** What one plan does about one milestone: "misses" it "by 4 days". */
interface Fate {
  rank: number;
  verb: string;
  detail: string;
}

/** The worse the news, the earlier it is told. */
const RANK = { missed: 0, missedUnderStress: 1, met: 2 };

/** Below this chance of being on time, a miss is likely. */
const EVEN_CHANCE = 0.5;

/** Further missed milestones are only counted. */
const MOST_TOLD = 3;

export function targetOf({ cargo, day }: Milestone, startDate?: string): string {
  return `${briefCargo(cargo)} by ${formatDay(day, startDate)}`;
}

/** The day by which the milestone's cargo has arrived; null if it never does. */
export function dayReached(deliveries: Deliveries, { cargo }: Milestone): number | null {
  return deliveries.find(({ cumulative }) => cumulative >= cargo - CARGO_TOLERANCE)?.day ?? null;
}

function miss(rank: number, { day }: Milestone, reached: number | null, when = ""): Fate {
  return reached === null
    ? { rank, verb: "never reaches", detail: when }
    : { rank, verb: "misses", detail: ` by ${formatCount(reached - day, "day")}${when}` };
}

function stressedFate(outcome: MilestoneOutcome, simulation: Simulation): Fate {
  const { probability } = outcome.chance;
  const likely = probability >= EVEN_CHANCE;
  const stress = underStress(simulation).replace(/^./, (initial) => initial.toLowerCase());
  if (varies(simulation)) {
    // Rounding must not show a likely miss as an even chance.
    const chance = share(likely ? probability : Math.min(probability, 0.49));
    return {
      rank: likely ? RANK.met : RANK.missedUnderStress,
      verb: likely ? "is likely to meet" : "is likely to miss",
      detail: ` ${stress}, with an on-time chance of ${chance}`,
    };
  }
  const when = isRandom(simulation) ? ` in ${trialsOf(simulation)} ${stress}` : ` ${stress}`;
  return likely
    ? { rank: RANK.met, verb: "meets", detail: when }
    : miss(RANK.missedUnderStress, outcome, outcome.dayAt90, when);
}

function fateOf(plan: JudgedPlan, milestone: Milestone, index: number, simulation?: Simulation | null): Fate {
  const outcome = plan.stress?.milestones[index];
  const stressed = simulation && outcome && stressedFate(outcome, simulation);
  if (stressed && plan.check.feasible === false) return stressed;
  const reached = dayReached(plan.check.deliveries, milestone);
  if (reached === null || reached > milestone.day) return miss(RANK.missed, milestone, reached);
  return stressed?.rank === RANK.missedUnderStress
    ? { rank: stressed.rank, verb: "meets", detail: `, but ${stressed.verb} it${stressed.detail}` }
    : { rank: RANK.met, verb: "meets", detail: "" };
}

/** One clause for each fate, shared by the plans that have it. */
function sentence(milestone: Milestone, fates: readonly (Fate & JudgedPlan)[], startDate?: string): string {
  const { name } = milestone;
  const named = `the milestone ${name ? `“${name}” ` : ""}(${targetOf(milestone)}${startDate === undefined ? "" : `, ${formatDate(milestone.day, startDate)}`})`;
  const same = (a: Fate) => (b: Fate) => a.verb === b.verb && a.detail === b.detail;
  const clauses = fates
    .filter((fate, index) => fates.findIndex(same(fate)) === index)
    .map((fate, index) => {
      const phrases = fates.filter(same(fate)).map(({ phrase }) => phrase);
      const several = phrases.length === fates.length ? "each plan" : `each of ${listOf(phrases)}`;
      return `${phrases.length > 1 ? several : fate.phrase} ${fate.verb} ${index === 0 ? named : "it"}${fate.detail}`;
    });
  const [{ stress, check }] = fates;
  return capitalized(`${stress && check.feasible !== false ? "as planned, " : ""}${clauses.join("; ")}.`);
}

/** A sentence for each milestone that a plan misses as planned, or is likely to miss under stress. */
export function missedMilestones(
  { milestones = [], startDate }: Pick<AnyScenario, "milestones" | "startDate">,
  plans: readonly JudgedPlan[],
  simulation?: Simulation | null,
): string[] {
  const missed = milestones
    .map((milestone, index) => ({
      milestone,
      fates: plans
        .map((plan) => ({ ...plan, ...fateOf(plan, milestone, index, simulation) }))
        .sort((a, b) => a.rank - b.rank),
    }))
    .filter(({ fates }) => fates.some(({ rank }) => rank < RANK.met))
    .sort((a, b) => a.fates[0].rank - b.fates[0].rank || a.milestone.day - b.milestone.day);
  const untold = missed.length - MOST_TOLD;
  return [
    ...missed.slice(0, MOST_TOLD).map(({ milestone, fates }) => sentence(milestone, fates, startDate)),
    ...(untold > 0
      ? [`${formatCount(untold, "more milestone")} ${untold > 1 ? "are" : "is"} missed or likely to be.`]
      : []),
  ];
}

/** The same for a re-plan, whose plans are both replayed under the events. */
export function missedAfterEvents({ scenario, held, replanned, improved }: Replan): string[] {
  const old = { phrase: "the old plan", check: held };
  return missedMilestones(scenario, improved ? [old, { phrase: "the new plan", check: replanned }] : [old]);
}
