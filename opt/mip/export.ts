import type { Highs } from "highs";
import { InputError } from "../../src/model/errors.js";
import { formatCargo, formatNumber } from "../../src/model/format.js";
import { selectArcs } from "../lagrangian/reduced-costs.js";
import { refuseOversized } from "../network/capacity.js";
import { dispatchByLoad, dispatchByLoadRate } from "../heuristics/greedy.js";
import { FlowModel } from "./flow-model.js";
import type { LinearModel } from "./linear-model.js";
import { buildNetwork, type Network, type Problem } from "../network/network.js";
import { paperModel } from "./paper-model.js";
import { loadSchedule } from "../network/schedule.js";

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
  /** How to read the model, for the top of its file. */
  legend: string[];
}

/** A model needs a last day. Where the scenario has none, it is the day by which two simple plans have closed. */
function horizonOf(network: Network): number {
  if (!network.openEnded) return network.lastDay;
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
  const perDay = network.classOf.reduce(
    (sum, { loadDays, transitDays }) =>
      sum + loadDays.length * loadDays.reduce((all, days) => all + 2 * (days + transitDays), 8),
    0,
  );
  refuseLarge(perDay * network.lastDay, "paper");
  const unit = Number(`1e${Math.floor(Math.log10(network.unit))}`);
  const index = problem.strategy === "light" ? "SHIP_DAY_LOADDAYS" : "SHIP_DAY";
  return {
    model: paperModel(problem, network.lastDay, unit),
    legend: [
      `Equations ${problem.strategy === "light" ? "1-10" : "11-19"} of Longhorn et al. (2022). Rows are named by equation.`,
      `y_${index} is 1 for a sailing. x_${index} is its cargo, in units of ${unit} sq ft.`,
      ...problem.scenario.ships.map(
        (ship, position) => `s${position + 1} is ship ${JSON.stringify(ship.id)}`,
      ),
    ],
  };
}

function formulateFlow({ scenario }: Problem, network: Network): Omit<Formulated, "lastBerthDay"> {
  const perDay = network.classes.reduce(
    (sum, { loadDays }) => sum + loadDays.reduce((all, days) => all + days + 3, 2),
    0,
  );
  refuseLarge(perDay * network.lastDay, "flow");
  const free = { cargo: 0, sailing: 0, berths: new Float64Array(network.berths.length) };
  const all = selectArcs(network, free, {
    lastArrival: network.lastArrival,
    limit: Infinity,
    most: Infinity,
  });
  if (all.count === 0)
    throw new InputError("No ship can ever load in this scenario, so there is no model to write.");
  return {
    model: new FlowModel(network, all, 1 / network.requirement).model,
    legend: [
      "A flow network in time for each class of identical ships.",
      "sail_CLASS_DAY_LOADDAYS counts the sailings that berth on that day.",
      `delivered_DAY is the cargo that arrives, in units of ${network.unit} sq ft.`,
      ...network.classes.flatMap(({ ships }) =>
        ships.map((position) => `s${ships[0] + 1} has ship ${JSON.stringify(scenario.ships[position].id)}`),
      ),
    ],
  };
}

/** The whole problem as one mixed-integer model whose objective is T. */
export function formulate(problem: Problem, formulation: Formulation): Formulated {
  const open = buildNetwork(problem);
  refuseOversized(open);
  const lastBerthDay = horizonOf(open);
  if (lastBerthDay === 0)
    throw new InputError("This scenario never has a berth, so there is no model to write.");
  const network = buildNetwork({ ...problem, scenario: { ...problem.scenario, lastBerthDay } });
  const { model, legend } = (formulation === "paper" ? formulatePaper : formulateFlow)(problem, network);
  const { name, requirement } = problem.scenario;
  const heading = [
    `${JSON.stringify(name)}: ${formatCargo(requirement)}, ${problem.strategy} loads. The objective is T, the mean arrival day.`,
    `Ships berth up to day ${lastBerthDay}.`,
  ];
  return { model, lastBerthDay, legend: [...heading, ...legend] };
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
