import type { Highs } from "highs";
import { isDeployment, reportsLots, requirementOf, type Deployment } from "../../src/model/deployment.js";
import { InputError } from "../../src/model/errors.js";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import { loadSchedule } from "../cargo/manifests.js";
import { dispatchByLoad, dispatchByLoadRate } from "../heuristics/greedy.js";
import { buildNetwork, type Problem } from "../network/build.js";
import { refuseOversized } from "../network/capacity.js";
import type { Network } from "../network/network.js";
import { LIMITS } from "../../src/model/limits.js";
import { everyCall } from "./every-call.js";
import { FlowModel } from "./flow-model.js";
import type { LinearModel } from "./linear-model.js";
import { paperModel } from "./paper-model.js";

export type Formulation = "paper" | "flow";
export type ModelFormat = "lp" | "mps";

/** A model with more coefficients than this would not fit in memory as text. */
const MOST_COEFFICIENTS = 5_000_000;

/**
 * HiGHS writes short names for an LP file's sections. CBC and GLPK take some of them for variables, and CBC then drops
 * integrality. Every integer column has its bounds, so one section serves for all, and no column is semi-continuous.
 */
const LP_SECTIONS: Record<string, string> = {
  min: "Minimize\n",
  st: "Subject To\n",
  bounds: "Bounds\n",
  bin: "Generals\n",
  gen: "",
  semi: "",
  end: "End\n",
};

export interface Formulated {
  model: LinearModel;
  lastBerthDay: number;
  /** Present where the model had to limit the days that a ship waits at anchor. */
  longestWait?: number;
  /** How to read the model, for the top of its file. */
  legend: string[];
}

/** A model needs a last day. Where the scenario has none, it is the day by which two simple plans have closed. */
function horizonOf(network: Network): number {
  if (network.lastDay < LIMITS.days) return network.lastDay;
  const plans = [dispatchByLoad(network), dispatchByLoadRate(network)].map((plan) =>
    loadSchedule(network, plan),
  );
  return Math.min(network.lastDay, Math.max(...plans.map((plan) => plan.closureDay)));
}

function refuseLarge(coefficients: number, formulation: Formulation): void {
  if (coefficients <= MOST_COEFFICIENTS) return;
  throw new InputError(
    `The ${formulation} formulation would have about ${formatNumber(coefficients)} coefficients, and the limit is ` +
      `${formatNumber(MOST_COEFFICIENTS)}. Set an earlier lastBerthDay${formulation === "paper" ? ", or use --formulation flow" : ""}.`,
  );
}

function formulatePaper(problem: Problem, network: Network): Omit<Formulated, "lastBerthDay"> {
  const { scenario } = problem;
  if (isDeployment(scenario) || reportsLots(scenario)) {
    const lacks = isDeployment(scenario) ? "one pool of berths, one destination and one lot" : "no due day";
    throw new InputError(
      `The paper's equations have ${lacks}, so they cannot state this scenario. Use --formulation flow.`,
    );
  }
  const perDay = network.classOf.reduce(
    (sum, { hull: { services } }) =>
      sum +
      services.length * services.reduce((all, { loadDays, seaDays }) => all + 2 * (loadDays + seaDays), 8),
    0,
  );
  refuseLarge(perDay * network.lastDay, "paper");
  const unit = Number(`1e${Math.floor(Math.log10(network.unit))}`);
  const index = problem.strategy === "light" ? "SHIP_DAY_LOADDAYS" : "SHIP_DAY";
  return {
    model: paperModel({ ...problem, scenario }, network.lastDay, unit),
    legend: [
      `Equations ${problem.strategy === "light" ? "1-10" : "11-19"} of Longhorn et al. (2022). Rows are named by equation.`,
      `y_${index} is 1 for a sailing. x_${index} is its cargo, in units of ${unit} sq ft.`,
      ...problem.scenario.ships.map(
        (ship, position) => `s${position + 1} is ship ${JSON.stringify(ship.id)}`,
      ),
    ],
  };
}

function deploymentLegend({ ports, cargo }: Deployment, { commodities, unit }: Network): string[] {
  return [
    "sail_HULL_FROM_TO_DAY_LOADDAYS counts the sailings that berth on that day. Where ships may wait at anchor,",
    "load_ counts them, and unload_HULL_FROM_TO_DAY_LOADDAYS_ARRIVAL those that berthed from DAY on and unload then.",
    `delivered_CARGO_FROM_TO_DAY is the cargo that arrives, in units of ${unit} sq ft.`,
    ...ports.map(({ name }, position) => `p${position + 1} is port ${JSON.stringify(name)}`),
    ...commodities.flatMap(({ lots }, index) =>
      lots.map((lot) => `c${index + 1} has lot ${JSON.stringify(cargo[lot].id)}`),
    ),
  ];
}

function formulateFlow({ scenario }: Problem, network: Network): Omit<Formulated, "lastBerthDay"> {
  const { arcs, longestWait, coefficients } = everyCall(network, MOST_COEFFICIENTS);
  refuseLarge(coefficients, "flow");
  if ([...arcs.values()].every((calls) => calls.length === 0))
    throw new InputError("No ship can ever load in this scenario, so there is no model to write.");
  return {
    model: new FlowModel(network, { arcs, lastArrival: network.lastArrival }, 1 / network.requirement).model,
    longestWait,
    legend: [
      ...(longestWait === undefined
        ? []
        : [`Waits at anchor of over ${formatCount(longestWait, "day")} may be left out.`]),
      "A flow network in time for each hull: the ships that differ only in where and when they start.",
      ...(isDeployment(scenario)
        ? deploymentLegend(scenario, network)
        : [
            "sail_HULL_DAY_LOADDAYS counts the sailings that berth on that day.",
            `delivered_DAY is the cargo that arrives, in units of ${network.unit} sq ft.`,
          ]),
      ...network.sisters.flatMap((classes) =>
        classes
          .flatMap(({ ships }) => ships)
          .map(
            (position) =>
              `s${classes[0].ships[0] + 1} has ship ${JSON.stringify(scenario.ships[position].id)}`,
          ),
      ),
    ],
  };
}

/** The whole problem as one mixed-integer model with the objective of `optimize`. */
export function formulate(problem: Problem, formulation: Formulation): Formulated {
  const open = buildNetwork(problem);
  refuseOversized(open);
  const lastBerthDay = horizonOf(open);
  if (lastBerthDay === 0)
    throw new InputError("This scenario never has a berth, so there is no model to write.");
  const network = buildNetwork({ ...problem, scenario: { ...problem.scenario, lastBerthDay } });
  const { legend, ...formulated } = (formulation === "paper" ? formulatePaper : formulateFlow)(
    problem,
    network,
  );
  const { scenario } = problem;
  const objective = reportsLots(scenario)
    ? "the mean of arrival day + lateWeight x days late, by cargo and importance"
    : "T, the mean arrival day";
  const heading = [
    `${JSON.stringify(scenario.name)}: ${formatCargo(requirementOf(scenario))}, ${problem.strategy} loads. The objective is ${objective}.`,
    `Ships berth up to day ${lastBerthDay}.`,
  ];
  return { ...formulated, lastBerthDay, legend: [...heading, ...legend] };
}

export function modelText({ model, legend }: Formulated, format: ModelFormat, highs: Highs): string {
  const body = highs.withModel(model.data({ named: true }), (loaded) => {
    loaded.options.set({ output_flag: false });
    return format === "lp"
      ? loaded.exportModel("lp").replace(/^([a-z]+)\n/gm, (line, name: string) => LP_SECTIONS[name] ?? line)
      : new TextDecoder().decode(loaded.exportModel("mps")).replace(/^NAME.*/, "NAME sealift");
  });
  // Some readers take only short lines of ASCII, even in a comment.
  const comment = (line: string): string =>
    `${format === "lp" ? "\\" : "*"} ${line.replace(/[^ -~]/g, "?").slice(0, 200)}\n`;
  return legend.map(comment).join("") + body;
}
