/** What is wrong or doubtful about a deployment whose rows are each valid. */
import type { Deployment } from "../../model/deployment.js";
import { formatCount, formatNumber } from "../../model/format.js";
import { daysAtSea, instanceOf } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import { listed, quote } from "../values/words.js";
import type { DeploymentRows } from "./deployment-rows.js";
import { earliestArrivals } from "./feasibility.js";
import type { Building } from "./scenario-model.js";

/** No ocean-going ro/ro ship draws less, so a smaller figure is likely to be in metres. */
const SHALLOWEST_DRAFT = 15;

/** Every leg that a ship may sail: loaded, back for more, or from its start port. Each pair is named once. */
function checkRoutes(deployment: Deployment, rows: DeploymentRows, { origin, problems }: Building): void {
  const { routes, cargo, ships } = deployment;
  const settled = new Map(deployment.ports.map(({ name }) => [name, new Set([name])]));
  const settle = (from: string, to: string): void => {
    settled.get(from)?.add(to);
    settled.get(to)?.add(from);
  };
  for (const { from, to } of routes) settle(from, to);
  const need = (
    starts: Iterable<string>,
    ends: Iterable<string>,
    sentence: (gap: string) => string,
  ): void => {
    for (const from of starts) {
      for (const to of ends) {
        if (settled.get(from)?.has(to)) continue;
        problems.add(() => sentence(`a route between ${quote(from)} and ${quote(to)}`));
        settle(from, to);
      }
    }
  };
  const loading = new Set(cargo.flatMap(({ from }) => from));
  const missing = (place: string, gap: string): string =>
    `${place} needs ${gap}, which routes does not have.`;
  cargo.forEach(({ from, to }, index) =>
    need(from, to, (gap) => missing(rows.cargo[index].place("to"), gap)),
  );
  ships.forEach(({ startPort }, index) => {
    if (startPort) need([startPort], loading, (gap) => missing(rows.ships[index].place("startPort"), gap));
  });
  need(new Set(cargo.flatMap(({ to }) => to)), loading, (gap) =>
    missing(`${origin}: a ship that has unloaded and sails on to load again`, gap),
  );

  const longest = routes.reduce((most, { distance }) => Math.max(most, distance), 0);
  ships.forEach(({ speed }, index) => {
    if (daysAtSea(longest, speed) <= LIMITS.days) return;
    problems.add(
      `${rows.ships[index].place("speed")} is ${speed}, at which the longest route takes more than the limit of ${formatNumber(LIMITS.days)} days.`,
    );
  });
}

/** One sentence however many lots there are, with the worst first. */
function* latenessWarning(
  { cargo }: Deployment,
  arrivals: readonly number[],
  rows: DeploymentRows,
): Generator<string> {
  const late = cargo
    .map(({ id, dueDay = Infinity }, index) => ({ id, dueDay, index, days: arrivals[index] - dueDay }))
    .filter(({ days }) => days > 0)
    .sort((a, b) => b.days - a.days);
  if (late.length === 0) return;
  const named = late.map(
    ({ id, dueDay, index }) =>
      `${quote(id)} (${rows.cargo[index].label}: due on day ${dueDay}, day ${arrivals[index]} at the earliest)`,
  );
  yield `${formatCount(late.length, "lot")} cannot be on time even with the fastest ship: ${listed(named)}.`;
}

function* deploymentWarnings({ ports, cargo, ships, lateWeight }: Deployment): Generator<string> {
  const drafts = [
    ...ports.map(({ name, maxDraft }) => ({ name, feet: maxDraft })),
    ...ships.map(({ id, draft }) => ({ name: id, feet: draft })),
  ];
  const shallow = drafts.filter(({ feet = Infinity }) => feet < SHALLOWEST_DRAFT);
  if (shallow.length > 0) {
    const named = shallow.map(({ name, feet }) => `${quote(name)} (${feet} ft)`);
    yield `the draft is implausibly small (is it in feet?) for ${listed(named)}.`;
  }
  if (ports.some(({ maxDraft }) => maxDraft) && !ships.some(({ draft }) => draft)) {
    yield "maxDraft has no effect, since no ship has a draft.";
  }
  if (lateWeight !== undefined && !cargo.some(({ dueDay }) => dueDay)) {
    yield "lateWeight has no effect, since no lot has a dueDay.";
  }
  const inPlace = cargo.filter(({ from, to }) => from.some((port) => to.includes(port)));
  if (inPlace.length > 0) {
    yield `${formatCount(inPlace.length, "lot")} may load and unload at the same port: ${listed(inPlace.map(({ id }) => quote(id)))}.`;
  }
}

/** Refuses a missing route, or a lot that no ship can carry. `rows` match the deployment's lists one to one. */
export function checkDeployment(deployment: Deployment, rows: DeploymentRows, building: Building): void {
  const { problems, warn } = building;
  checkRoutes(deployment, rows, building);
  problems.refuseIfAny();
  const arrivals = earliestArrivals(instanceOf(deployment));
  deployment.cargo.forEach(({ id, from, to }, index) => {
    if (arrivals[index] < Infinity) return;
    const [starts, ends] = [from, to].map((names) => listed(names.map(quote), "or"));
    problems.add(
      () =>
        `${rows.cargo[index].place("id")} is ${quote(id)}, which no ship can carry: every ship's draft is too deep to sail loaded from ${starts} to ${ends}.`,
    );
  });
  problems.refuseIfAny();
  for (const warning of latenessWarning(deployment, arrivals, rows)) warn(warning);
  for (const warning of deploymentWarnings(deployment)) warn(warning);
}
