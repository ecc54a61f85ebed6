/** From a valid deployment document and its rows to the model's deployment. */
import type { Deployment, DeploymentShip, Lot, Port, Route } from "../../model/deployment.js";
import type { TableRecord } from "../tables/spec.js";
import { withoutBlanks } from "../values/fields.js";
import type { Problems } from "../values/problems.js";
import { nameFinder, quote, suggestion } from "../values/words.js";
import { checkDeployment } from "./deployment-checks.js";
import type { DeploymentRows } from "./deployment-rows.js";
import type { DeploymentShipEntry, LotEntry, RouteEntry } from "./deployment-schema.js";
import { completeFleet } from "./fleet.js";
import { duplicateCheck } from "./rows.js";
import { berthStepsOf, type Building, commonFieldsOf, commonWarnings } from "./scenario-model.js";
import type { CommonEntry } from "./scenario-schema.js";

/** Gives each port that a row names its own spelling, or else a fault. */
class PortNames {
  private readonly find: (typed: string) => string | undefined;

  constructor(
    private readonly names: readonly string[],
    private readonly problems: Problems,
  ) {
    this.find = nameFinder(names);
  }

  one(typed: string | undefined, place: () => string): string | undefined {
    const name = typed === undefined ? undefined : this.find(typed);
    if (typed !== undefined && name === undefined) this.problems.add(() => this.unknown(typed, place()));
    return name;
  }

  /** From a list, or from text with semicolons between the ports. Undefined unless all are known. */
  many(typed: string | string[] | undefined, place: () => string): string[] | undefined {
    if (typed === undefined) return undefined;
    const parts = [typed].flat().flatMap((text) => {
      const split = text.split(";").flatMap((part) => part.trim() || []);
      return this.names.includes(text) || split.length === 0 ? [text] : split;
    });
    const names = parts.map((part) => this.one(part, place));
    return names.every((name) => name !== undefined) ? [...new Set(names)] : undefined;
  }

  private unknown(typed: string, place: string): string {
    const parts = typed.split(/[,/|]| or /);
    const several = parts.length > 1 && parts.every((part) => this.find(part) !== undefined);
    const hint = several ? "Put a semicolon between ports." : suggestion(typed, this.names);
    return `${place} names ${quote(typed)}, an unknown port. ${hint}`;
  }
}

function completeRoutes(
  rows: readonly TableRecord<RouteEntry>[],
  ports: PortNames,
  problems: Problems,
): Route[] {
  const named = rows.flatMap((row) => {
    const { values, place } = row;
    const [from, to] = (["from", "to"] as const).map((end) => ports.one(values[end], () => place(end)));
    if (from === undefined || to === undefined || values.distance === undefined) return [];
    if (from === to) problems.add(`${place("to")} is ${quote(to)}, where the route also starts.`);
    return [{ ...row, values: { from, to, distance: values.distance } }];
  });
  named.forEach(duplicateCheck<Route>("to", ({ from, to }) => `${from} to ${to}`, problems));
  return named.map(({ values }) => values);
}

function completeLot(
  { values, place }: TableRecord<LotEntry>,
  ports: PortNames,
  problems: Problems,
): Lot | undefined {
  const { id, unit, amount, readyDay = 1, earliestDay, dueDay, importance = 1 } = values;
  const [from, to] = (["from", "to"] as const).map((end) => ports.many(values[end], () => place(end)));
  if (dueDay !== undefined && dueDay < readyDay) {
    problems.add(() => `${place("dueDay")} is day ${dueDay}, before the lot is ready on day ${readyDay}.`);
  }
  if (id === undefined || amount === undefined || !from || !to) return undefined;
  return { id, unit, from, to, amount, readyDay, earliestDay, dueDay, importance };
}

function completeShip(
  { values, place, faulty }: TableRecord<DeploymentShipEntry>,
  ports: PortNames,
  problems: Problems,
): Pick<DeploymentShip, "speed" | "startPort" | "draft" | "emptyDraft"> | undefined {
  const { speed, draft, emptyDraft } = values;
  const startPort = ports.one(values.startPort, () => place("startPort"));
  if (!faulty && emptyDraft !== undefined && emptyDraft > (draft ?? 0)) {
    const cause = draft === undefined ? "but the ship has no draft" : `deeper than the draft of ${draft} ft`;
    problems.add(`${place("emptyDraft")} is ${emptyDraft} ft, ${cause} at a full load.`);
  }
  return speed === undefined ? undefined : { speed, startPort, draft, emptyDraft };
}

/** Refuses with all the problems, those of its tables included, if there are any. */
export function buildDeployment(entry: CommonEntry, rows: DeploymentRows, building: Building): Deployment {
  const { problems, warn } = building;
  const common = commonFieldsOf(entry, building);
  rows.ports.forEach(duplicateCheck("name", ({ name }) => name, problems));
  const ports = rows.ports.flatMap(({ values: { name, berths, maxDraft } }): Port[] =>
    name === undefined
      ? []
      : [{ name, berths: berths === undefined ? undefined : berthStepsOf(berths), maxDraft }],
  );
  const names = new PortNames(
    ports.map(({ name }) => name),
    problems,
  );
  const routes = completeRoutes(rows.routes, names, problems);
  rows.cargo.forEach(duplicateCheck("id", ({ id }) => id, problems));
  const cargo = rows.cargo.flatMap((row) => completeLot(row, names, problems) ?? []);
  const ships = completeFleet(rows.ships, Object.keys(common.loadCurves), problems, (row) =>
    completeShip(row, names, problems),
  );
  problems.refuseIfAny();

  const deployment = withoutBlanks<Deployment>({ ...common, ports, routes, cargo, ships });
  checkDeployment(deployment, rows, building);
  for (const warning of commonWarnings(deployment)) warn(warning);
  return deployment;
}
