/** Ways to move the cargo that is left. The simulator picks among them. */
import { loadOptions } from "../../../opt/network/fleet.js";
import type { OptimizeOptions } from "../../../opt/optimize.js";
import { checkSettings } from "../../../opt/settings.js";
import type { Voyage } from "../../../sim/check/types.js";
import { negligibleCargo } from "../../../sim/engine/cargo.js";
import { replayVoyages, sailingOf } from "../../../sim/engine/voyages.js";
import { isDeployment, type AnyScenario } from "../../model/deployment.js";
import { InfeasibleError, InputError } from "../../model/errors.js";
import { formatNumber } from "../../model/format.js";
import { instanceOf } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import type { Sailing, Strategy } from "../../model/plan.js";
import type { Controls, Progress } from "../../model/progress.js";
import type { Shortfall, Solution, SolveSettings } from "../../model/solution.js";
import type { FixedEvent } from "../../model/what-if.js";
import { solveWarnings } from "../solve-warnings.js";
import { canBerthAfter, withTheaterPort, type Remainder } from "./remainder.js";

/** The optimizer, as the platform runs it. */
export type Optimize = (
  scenario: AnyScenario,
  strategy: Strategy,
  options: OptimizeOptions,
) => Promise<Solution>;

const CUT_SHORT = {
  steps: "The search ran out of steps",
  "time-limit": "The time limit cut the search short",
  interrupt: "The search was interrupted",
};

/** These are already part of a remainder's berths, ships and lots. */
const BUILT_IN: readonly FixedEvent["type"][] = ["berths", "lateShip", "lateCargo"];

/** Only the cargo that was found movable. Null if there is none. */
function movablePart(scenario: AnyScenario, { movable, leftBehind = [] }: Shortfall): AnyScenario | null {
  if (movable <= 0) return null;
  if (!isDeployment(scenario)) return { ...scenario, requirement: movable };
  const left = new Map(leftBehind.map(({ lot, cargo }) => [lot, cargo]));
  const cargo = scenario.cargo.flatMap((lot) => {
    const amount = lot.amount - (left.get(lot.id) ?? 0);
    return amount > negligibleCargo(lot.amount) ? { ...lot, amount } : [];
  });
  return cargo.length > 0 ? { ...scenario, cargo } : null;
}

/** A plan without arrival days cannot wait at anchor. So its ships leave as planned, or else wait at home instead. */
function withoutArrivalDays(scenario: AnyScenario, sailings: readonly Sailing[]): Sailing[][] {
  const transits = new Map(instanceOf(scenario).ships.map(({ id, legDays }) => [id, legDays[0][1]]));
  return [false, true].map((waitsAtHome) =>
    sailings.map(({ ship, berthDay, loadDays, cargo, arrivalDay = 0 }) => ({
      ship,
      berthDay: waitsAtHome
        ? Math.max(berthDay, arrivalDay - loadDays - (transits.get(ship) ?? 0))
        : berthDay,
      loadDays,
      cargo,
    })),
  );
}

export class Proposer {
  readonly warnings = new Set<string>();
  /** By ship, the load lengths that the strategy and the least stow allow. */
  private readonly loadDays: Map<string, number[]>;
  /** It is lifted when the cargo cannot be moved by then. */
  private lastBerthDay: number | undefined;

  constructor(
    private readonly optimize: Optimize,
    scenario: AnyScenario,
    private readonly strategy: Strategy,
    private readonly options: SolveSettings & Controls & Pick<OptimizeOptions, "effort" | "workers">,
  ) {
    checkSettings(strategy, options);
    const rules = { strategy, minStow: options.minStow };
    this.loadDays = new Map(
      instanceOf(scenario).ships.map((ship) => [ship.id, loadOptions(rules, ship).map(({ days }) => days)]),
    );
    this.lastBerthDay = scenario.lastBerthDay;
  }

  /** `unsailed` is what the old plan has left, and `held` how that sails under the events. */
  async propose(
    remainder: Remainder,
    events: readonly FixedEvent[],
    old: { unsailed: Sailing[]; held: Sailing[] },
  ): Promise<Sailing[][]> {
    const { scenario } = remainder;
    if (scenario.ships.length === 0) return [];
    const optimized = [await this.bestFor(remainder, isDeployment(scenario) ? old.held : undefined)];
    const restated = withTheaterPort(remainder);
    if (restated && !this.options.signal?.aborted) {
      optimized.push(...withoutArrivalDays(scenario, await this.bestFor(restated)));
    }

    // Ships that berth as soon as they can do what the optimizer may not: stay on a berth that closes under them.
    const settings = {
      whatIf: { events: events.filter(({ type }) => !BUILT_IN.includes(type)) },
      policy: "flow",
    } as const;
    const eager = [...optimized, old.unsailed, []]
      .map((sailings) => replayVoyages(scenario, { sailings }, settings).voyages)
      .filter((voyages) => voyages.every((voyage) => this.allows(voyage)));
    return [...optimized, ...eager.map((voyages) => voyages.map(sailingOf))];
  }

  private allows({ ship, berthDay, loadDays, light }: Voyage): boolean {
    const allowed = this.loadDays.get(ship) ?? [];
    // Where draft caps the stow, a full load takes fewer days than the curve has.
    const fits = light ? allowed.includes(loadDays) : loadDays <= Math.max(...allowed);
    return fits && berthDay <= (this.lastBerthDay ?? LIMITS.days);
  }

  /** Where not all the cargo can be moved, the soonest way to move as much as can. */
  private async bestFor(remainder: Remainder, start?: Sailing[]): Promise<Sailing[]> {
    let found = await this.attempt(remainder, start);
    if (found instanceof InfeasibleError && canBerthAfter(remainder, this.lastBerthDay ?? Infinity)) {
      found = await this.pastLastBerthDay(remainder, start, found);
    }
    if (!(found instanceof InfeasibleError)) return found;
    const scenario = movablePart(remainder.scenario, found.shortfall);
    const most = scenario ? await this.attempt({ ...remainder, scenario }, start) : [];
    return most instanceof InfeasibleError ? [] : most;
  }

  /** Lifts the last berth day, unless no more cargo moves without it. */
  private async pastLastBerthDay(
    remainder: Remainder,
    start: Sailing[] | undefined,
    within: InfeasibleError,
  ): Promise<Sailing[] | InfeasibleError> {
    const { lastBerthDay } = this;
    this.lastBerthDay = undefined;
    const found = await this.attempt(remainder, start);
    if (!(found instanceof InfeasibleError) || found.shortfall.movable > within.shortfall.movable)
      return found;
    this.lastBerthDay = lastBerthDay;
    return within;
  }

  private async attempt(
    { scenario, conditions }: Remainder,
    sailings?: Sailing[],
  ): Promise<Sailing[] | InfeasibleError> {
    const { gap, timeLimit, minStow, effort, workers, signal } = this.options;
    // The optimizer's running T is that of the remaining cargo alone, and would mislead.
    const onProgress = ({ done, total }: Progress): void =>
      this.options.onProgress?.({ task: "Re-planning", done, total });
    const settings = {
      gap,
      timeLimit,
      minStow,
      effort,
      workers,
      signal,
      onProgress,
      conditions,
      start: sailings && { sailings },
    };
    try {
      const solution = await this.optimize(
        { ...scenario, lastBerthDay: this.lastBerthDay },
        this.strategy,
        settings,
      );
      if (solution.stoppedBy && solveWarnings(solution).length > 0) {
        this.warnings.add(`${CUT_SHORT[solution.stoppedBy]}, so a better re-plan may exist.`);
      }
      return solution.sailings.map(sailingOf);
    } catch (error) {
      if (error instanceof InfeasibleError) return error;
      // The settings have been checked, so only the size of the work is left to refuse.
      if (!(error instanceof InputError)) throw error;
      this.warnings.add(
        `The cargo left cannot be optimized, since moving it would take past day ${formatNumber(LIMITS.days)} or more than ${formatNumber(LIMITS.sailings)} sailings.`,
      );
      return [];
    }
  }
}
