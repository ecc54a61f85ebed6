/** Ways to move the cargo that is left. The simulator picks among them. */
import { loadOptions } from "../../../opt/network/fleet.js";
import { optimize } from "../../../opt/node/optimize.js";
import { checkSettings } from "../../../opt/settings.js";
import { replayVoyages } from "../../../sim/engine/voyages.js";
import { InfeasibleError, InputError } from "../../model/errors.js";
import { formatNumber } from "../../model/format.js";
import { instanceOf } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import type { Sailing, Strategy } from "../../model/plan.js";
import type { Controls, Progress } from "../../model/progress.js";
import type { Scenario } from "../../model/scenario.js";
import type { SolveSettings } from "../../model/solution.js";
import type { FixedEvent } from "../../model/what-if.js";
import { canBerthAfter, pacedToTheater, type Remainder } from "./remainder.js";
import { solveWarnings } from "../solve-warnings.js";

const CUT_SHORT = {
  steps: "The search ran out of steps",
  "time-limit": "The time limit cut the search short",
  interrupt: "The search was interrupted",
};

export class Proposer {
  readonly warnings = new Set<string>();
  /** By ship, the load lengths that the strategy and the least stow allow. */
  private readonly loadDays: Map<string, number[]>;
  /** It is lifted when the cargo cannot be moved by then. */
  private lastBerthDay: number | undefined;

  constructor(
    scenario: Scenario,
    private readonly strategy: Strategy,
    private readonly options: SolveSettings & Controls,
  ) {
    checkSettings(strategy, options);
    const problem = { scenario, strategy, minStow: options.minStow };
    this.loadDays = new Map(
      instanceOf(scenario).ships.map((ship) => [ship.id, loadOptions(problem, ship).map(({ days }) => days)]),
    );
    this.lastBerthDay = scenario.lastBerthDay;
  }

  /** `unsailed` is what the old plan has left. */
  async propose(
    remainder: Remainder,
    events: readonly FixedEvent[],
    unsailed: Sailing[],
  ): Promise<Sailing[][]> {
    if (remainder.scenario.ships.length === 0) return [];
    let found = await this.attempt(remainder);
    if (found instanceof InfeasibleError && canBerthAfter(remainder, this.lastBerthDay ?? Infinity)) {
      this.lastBerthDay = undefined;
      found = await this.attempt(remainder);
    }
    const optimized = [await this.orMostCargo(found, remainder)];
    const paced = pacedToTheater(remainder, events);
    if (paced && !this.options.signal?.aborted) {
      optimized.push(await this.orMostCargo(await this.attempt(paced), paced));
    }

    // Ships that berth as soon as they can do what the optimizer may not: stay on a berth that closes under them.
    const toCome = events.filter(({ type }) => type !== "berths" && type !== "lateShip");
    const eager = [...optimized, unsailed, []].map(
      (sailings) =>
        replayVoyages(remainder.scenario, { sailings }, { whatIf: { events: toCome }, policy: "flow" })
          .voyages,
    );
    return [...optimized, ...eager].filter((sailings) => sailings.every((sailing) => this.allows(sailing)));
  }

  private allows({ ship, berthDay, loadDays }: Sailing): boolean {
    return (
      berthDay <= (this.lastBerthDay ?? LIMITS.days) && Boolean(this.loadDays.get(ship)?.includes(loadDays))
    );
  }

  /** Where not all the cargo can be moved, the soonest way to move as much as can. */
  private async orMostCargo(found: Sailing[] | InfeasibleError, remainder: Remainder): Promise<Sailing[]> {
    if (!(found instanceof InfeasibleError)) return found;
    const { movable } = found.shortfall;
    const most = movable > 0 ? await this.attempt(remainder, movable) : [];
    return most instanceof InfeasibleError ? [] : most;
  }

  private async attempt(
    { scenario, conditions }: Remainder,
    requirement = scenario.requirement,
  ): Promise<Sailing[] | InfeasibleError> {
    const { gap, timeLimit, minStow, signal } = this.options;
    // The optimizer's running T is that of the remaining cargo alone, and would mislead.
    const onProgress = ({ done, total }: Progress): void =>
      this.options.onProgress?.({ task: "Re-planning", done, total });
    try {
      const solution = await optimize(
        { ...scenario, requirement, lastBerthDay: this.lastBerthDay },
        this.strategy,
        { gap, timeLimit, minStow, signal, onProgress, conditions },
      );
      if (solution.stoppedBy && solveWarnings(solution).length > 0) {
        this.warnings.add(`${CUT_SHORT[solution.stoppedBy]}, so a better re-plan may exist.`);
      }
      return solution.sailings;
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
