/** The statistics of ships. Where the runs are the paper's, its figures stand in the last columns. */
import { formatCount, formatNumber } from "../../src/model/format.js";
import { formatP, statedP } from "../../src/results/study-format.js";
import { paperCorrelation, paperGrouping, paperShip, paperStow } from "../../src/results/study-paper.js";
import { SHIP_VARIABLES } from "../../src/results/study-responses.js";
import type {
  ShipCorrelation,
  ShipGrouping,
  StudyResults,
  StudyRun,
  StudyShip,
  TypeStow,
} from "../../src/results/study.js";
import type { Interval } from "../../src/stats/types.js";
import { note } from "../components/blocks.js";
import { html, type Html } from "../components/html.js";
import { NOT_APPLICABLE, table, type Column } from "../components/table.js";
import { absent, decimals, percent, range, type Format } from "../components/trial-cells.js";
import { SHIP_COLUMNS } from "../charts/light-share-by-ship.js";

type Group = ShipGrouping["groups"][number];

const three = decimals(3);

function intervalColumn<Row>(
  label: string,
  intervalOf: (row: Row) => Interval | undefined,
  format: Format,
  otherwise = absent("undefined"),
): Column<Row> {
  const show = (row: Row): Html | string => {
    const interval = intervalOf(row);
    return interval ? range(interval, format) : otherwise;
  };
  return { label, value: (row) => intervalOf(row)?.low ?? null, show };
}

/** Over all the runs, or in the one in which light loading gains most. */
export function stowTable({ stow: pooled, paper }: StudyResults, best?: StudyRun): Html {
  const stow = best?.stow ?? pooled;
  const paperRow = (row: TypeStow): ReturnType<typeof paperStow> => paperStow(paper, row, best?.run);
  const nameOf = ({ type }: TypeStow): string => type ?? "All types";
  const reasons = stow.map(
    (row) =>
      !row.interval.defined &&
      `The interval for ${row.type ?? "all types"} is undefined: ${row.interval.reason}.`,
  );
  const theirs: Column<TypeStow>[] = [
    { label: "Paper’s mean", value: (row) => paperRow(row)?.meanStow ?? null, format: percent(1) },
    intervalColumn("Paper’s interval", (row) => paperRow(row)?.interval, percent(1), NOT_APPLICABLE),
  ];
  return table({
    caption: best
      ? `Stow in run ${best.run}, which has the largest gain found`
      : "Stow by ship type, over all the runs",
    sortable: false,
    rows: stow,
    columns: [
      { label: "Type", value: nameOf },
      { label: "Sailings", value: ({ sailingCount }) => sailingCount },
      { label: "Mean stow", value: ({ meanStow }) => meanStow, format: percent(1) },
      intervalColumn(
        "95% interval",
        ({ interval }: TypeStow) => (interval.defined ? interval : undefined),
        percent(1),
      ),
      ...(stow.some(paperRow) ? theirs : []),
    ],
    note: [!best && "Stow is a sailing’s cargo as a share of its ship’s capacity.", ...reasons]
      .filter(Boolean)
      .join(" "),
  });
}

export function correlationTable({ correlations, paper }: StudyResults): Html {
  const nameOf = ({ first, second }: ShipCorrelation): string =>
    `${first === "speed" ? "Speed" : "Capacity"} and ${SHIP_VARIABLES[second]}`;
  const figure = (label: string, key: "r" | "p", format: Format): Column<ShipCorrelation> => ({
    label,
    value: ({ correlation }) => (correlation.defined ? correlation[key] : null),
    show: ({ correlation }) => (correlation.defined ? format(correlation[key]) : absent("undefined")),
  });
  const reasons = correlations.map(
    (row) =>
      !row.correlation.defined &&
      `For ${nameOf(row).toLowerCase()} it is undefined: ${row.correlation.reason}.`,
  );
  const theirs: Column<ShipCorrelation>[] = [
    { label: "Paper’s r", value: (row) => paperCorrelation(paper, row)?.r ?? null, format: three },
    intervalColumn(
      "Paper’s interval",
      (row) => paperCorrelation(paper, row)?.interval,
      three,
      NOT_APPLICABLE,
    ),
  ];
  return table({
    caption: "Correlations between ships’ figures",
    rows: correlations,
    columns: [
      { label: "Pair", value: nameOf },
      { label: "Ships", value: ({ ships }) => ships },
      figure("r", "r", three),
      intervalColumn(
        "95% interval",
        ({ correlation }: ShipCorrelation) => (correlation.defined ? correlation.interval : undefined),
        three,
      ),
      figure("p", "p", formatP),
      ...(paper ? theirs : []),
    ],
    note: ["Pearson’s r, with Fisher’s interval.", ...reasons].filter(Boolean).join(" "),
  });
}

function lightShareOf(group: Group | undefined): number | null {
  const sailings = group ? group.fullCount + group.lightCount : 0;
  return group && sailings > 0 ? group.lightCount / sailings : null;
}

export function groupingTable({ paper }: StudyResults, grouping: ShipGrouping): Html {
  const { by, groups, test } = grouping;
  const theirs = paperGrouping(paper, grouping);
  const caption = `Sailings by ship ${by}`;
  const empty = groups.filter((group) => lightShareOf(group) === null);
  const expected = (label: string, column: number): Column<Group> => ({
    label,
    value: (group) => (test.defined ? test.expected[groups.indexOf(group)][column] : null),
    format: decimals(1),
  });
  const paperShare: Column<Group> = {
    label: "Paper’s share",
    value: (group) => lightShareOf(theirs?.groups[groups.indexOf(group)]),
    format: percent(1),
  };
  const outcome = test.defined
    ? `χ² = ${formatNumber(test.chiSquare, 2)} on ${formatCount(test.df, "degree")} of freedom, ${statedP(test.p)}; φ = ${three(test.phi)}.`
    : `χ² is undefined: ${test.reason}.`;
  if (empty.length === groups.length)
    return html`<h3>${caption}</h3>
      ${note(outcome)}`;
  return table({
    caption,
    sortable: false,
    rows: groups,
    columns: [
      { label: "Ships", value: ({ label }) => label },
      { label: "Full", value: ({ fullCount }) => fullCount },
      expected("Expected full", 0),
      { label: "Light", value: ({ lightCount }) => lightCount },
      expected("Expected light", 1),
      { label: "Light share", value: lightShareOf, format: percent(1) },
      ...(theirs ? [paperShare] : []),
    ],
    note: [
      outcome,
      empty.length > 0 && " A study file can set groups that suit its fleet.",
      theirs && ` The paper: χ² = ${formatNumber(theirs.chiSquare, 2)}; φ = ${three(theirs.phi)}.`,
    ],
  });
}

export function shipTable({ ships, paper }: StudyResults): Html {
  const theirs: Column<StudyShip>[] = [
    { label: "Paper’s sailings", value: (row) => paperShip(paper, row)?.sailingCount ?? null },
    { label: "Paper’s share", value: (row) => paperShip(paper, row)?.lightShare ?? null, format: percent(1) },
  ];
  return table({
    caption: "Sailings and light share by ship",
    hideCaption: true,
    rows: ships,
    columns: [...SHIP_COLUMNS, ...(paper ? theirs : [])],
  });
}
