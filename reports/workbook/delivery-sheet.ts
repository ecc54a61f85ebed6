import type { AnyScenario } from "../../src/model/deployment.js";
import { cargoDue } from "../../src/results/cargo-due.js";
import { date, figure, type Sheet } from "../../src/io/outputs/workbook/cells.js";
import type { Contender } from "../../src/results/contenders.js";

interface Curve {
  title: string;
  /** The cargo arrived so far, on each day that it rises. */
  steps: Map<number, number>;
}

function plannedCurve({ title, check }: Contender): Curve[] {
  if (!check) return [];
  const steps = new Map(check.deliveries.map(({ day, cumulative }) => [day, cumulative]));
  return [{ title: `${title}, as planned (sq ft)`, steps }];
}

function stressedCurves({ title, stress }: Contender): Curve[] {
  if (!stress) return [];
  return (["p10", "p50", "p90"] as const).map((percentile) => ({
    title: `${title}, ${percentile.toUpperCase()} under stress (sq ft)`,
    steps: new Map(stress.deliveryBands.map((band) => [band.day, band[percentile]])),
  }));
}

/** The cargo arrived by each day. Every day has a row, so that Excel charts the columns as they are. */
export function deliverySheet(scenario: AnyScenario, contenders: readonly Contender[]): Sheet {
  const { startDate } = scenario;
  const due = new Map(cargoDue(scenario).map(({ day, cumulative }) => [day, cumulative]));
  const curves = [
    ...(due.size > 0 ? [{ title: "Due (sq ft)", steps: due }] : []),
    ...contenders.flatMap(plannedCurve),
    ...contenders.flatMap(stressedCurves),
  ];
  const lastDay = Math.max(0, ...curves.map(({ steps }) => [...steps.keys()].at(-1) ?? 0));
  const arrived = curves.map(() => 0);
  const rows: Sheet["rows"] = [];
  for (let day = 1; day <= lastDay; day++) {
    curves.forEach(({ steps }, index) => (arrived[index] = steps.get(day) ?? arrived[index]));
    rows.push([
      { ...figure(day, "0"), align: "left" },
      ...(startDate ? [date(day, startDate)] : []),
      ...arrived.map((cargo) => figure(cargo)),
    ]);
  }
  return {
    name: "Deliveries",
    widths: [15, ...(startDate ? [13] : []), ...curves.map(() => 22)],
    header: ["Arrived by day", ...(startDate ? ["Date"] : []), ...curves.map(({ title }) => title)],
    rows,
  };
}
