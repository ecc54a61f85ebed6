/** The figures of a what-if beside the briefing's own. */
import { descending, sum } from "d3";
import { formatDay } from "../../src/model/dates.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { LIMITS } from "../../src/model/limits.js";
import { isRandom } from "../../src/model/risks.js";
import { unitsOf, type Unit } from "../../src/model/units.js";
import type { WhatIf } from "../../src/model/what-if.js";
import { cargoDue } from "../../src/results/cargo-due.js";
import { cargoBy, curveOf, DeliveryPanel, DUE_LOOK, type DeliverySeries } from "../charts/delivery-panel.js";
import { addPanels } from "../components/axes.js";
import { folded, note } from "../components/blocks.js";
import { NEUTRAL } from "../components/colours.js";
import { figure } from "../components/figure.js";
import { html, type Content, type Html } from "../components/html.js";
import { addLegend, type LegendEntry } from "../components/legend.js";
import { scorecard, type Measure } from "../components/scorecard.js";
import { seriesLabel, type Series } from "../components/series.js";
import { dateDetail, dayColumn, table, type Column } from "../components/table.js";
import { targetOf } from "../text/milestones.js";
import { capitalized, exactPercent, listOf, meanCount, outOf, share, twoDecimals } from "../text/numbers.js";
import { lateInWords, lateness } from "../text/units.js";
import type { BriefedPlan, Briefing, Figures } from "./briefing.js";

type Compared = BriefedPlan & { explored: Figures };

interface Answer extends Omit<Briefing, "plans"> {
  plans: Compared[];
  /** Whether either the briefing's figures or the explored ones have a spread. */
  random: boolean;
  /** "with 80% confidence". */
  sure: string;
}

const MOST_OPEN_UNITS = 10;
const MOST_LISTED_UNITS = 500;

function unitCount(count: number, total: number, random: boolean): string {
  return random ? meanCount(count, total) : formatNumber(count);
}

function closureSentence({ plans, random, sure, scenario }: Answer): string {
  const each = plans.map(({ phrase, figures: { closureDay: before }, explored: { closureDay: after } }) => {
    if (after === null)
      return `${phrase} ${random ? "has no closure day, since it too often leaves" : "leaves"} cargo undelivered`;
    const closes = `${phrase} closes ${random ? "by" : "on"} ${formatDay(after, scenario.startDate)}`;
    if (before === null) return closes;
    if (after === before) return `${closes}, as briefed`;
    return `${closes}, ${formatCount(Math.abs(after - before), "day")} ${after > before ? "later" : "sooner"} than briefed`;
  });
  return capitalized(`${random ? `${sure}, ` : ""}${each.join("; ")}.`);
}

function unitSentence({ plans, random, scenario }: Answer): string | false {
  const { unitsDue } = lateness(scenario);
  const count = ({ unitsOnTime }: Figures): string => unitCount(unitsOnTime ?? 0, unitsDue, random);
  const stays = plans.map(({ figures, explored }) => count(figures) === count(explored));
  const each = plans.map(({ phrase, figures, explored }, index) => {
    const verb = stays[index] === stays[index - 1] ? "" : stays[index] ? "stay " : "go ";
    const change =
      verb + (stays[index] ? `at ${count(figures)}` : `from ${count(figures)} to ${count(explored)}`);
    return plans.length > 1 ? `${change} in ${phrase}` : change;
  });
  return (
    unitsDue > 0 &&
    capitalized(
      `${random ? "on average, " : ""}units on time (of ${formatNumber(unitsDue)}) ${listOf(each)}.`,
    )
  );
}

function measureTable({ plans, scenario, random, sure }: Answer): Html {
  type Side = Series & Figures & { subtitle: string };
  const sides = plans.flatMap(({ figures, explored, ...plan }): Side[] => [
    { ...plan, ...figures, subtitle: "briefing" },
    { ...plan, ...explored, subtitle: "explored" },
  ]);
  const { due, unitsDue } = lateness(scenario);
  const stranding = sides.some(({ strandedShare }) => strandedShare > 0);
  const mean = random ? `mean${stranding ? ", of those that finish" : ""}` : undefined;
  const measures: (Measure<Side> | false)[] = [
    {
      label: "Closure day",
      hint: random ? sure : undefined,
      value: (side) => side.closureDay,
      detail: (side) => dateDetail(side.closureDay, scenario.startDate),
    },
    unitsDue > 0 && {
      label: "Units on time",
      hint: `${random ? "mean, " : ""}of ${formatNumber(unitsDue)}`,
      value: (side) => side.unitsOnTime,
      format: (count) => unitCount(count, unitsDue, random),
    },
    due && { label: "Cargo on time", hint: mean, value: (side) => side.onTimeShare, format: share },
    { label: "Mean arrival day", hint: mean, value: (side) => side.meanArrivalDay, format: twoDecimals },
    stranding && { label: "Chance of undelivered cargo", value: (side) => side.strandedShare, format: share },
    ...(scenario.milestones ?? []).map((milestone, index): Measure<Side> => ({
      label: milestone.name ?? "Milestone",
      hint: `chance of ${targetOf(milestone)}`,
      value: (side) => side.milestoneChances[index],
      format: share,
    })),
  ];
  return html`<div class="beside">
    ${scorecard("The explored figures beside the briefing’s", sides, [{ measures }])}
  </div>`;
}

function deliveryChart({ plans, scenario, random }: Answer, sentences: readonly string[]): Html {
  const panels = plans.map(({ name, phrase, look, figures, explored }) => {
    const series: DeliverySeries[] = [
      { name: "Explored", phrase, look, deliveries: [], bands: explored.bands },
      { name: "Briefing", phrase, look: { ...NEUTRAL, dash: "5 3" }, deliveries: [], bands: figures.bands },
    ];
    return { name, series };
  });
  const due = cargoDue(scenario);
  const changes = [
    ...due,
    ...plans.flatMap(({ figures, explored }) => [...figures.bands, ...explored.bands]),
  ];
  const days = [...new Set(changes.map(({ day }) => day))].sort((a, b) => a - b);
  const columns = panels.flatMap(({ name, series }) =>
    series.flatMap((each) =>
      (["p10", "p50", "p90"] as const).map((percentile): Column<number> => {
        const curve = curveOf(each, percentile);
        return {
          label: `${name}, ${each.name.toLowerCase()}, ${percentile.toUpperCase()} (sq ft)`,
          value: (day) => cargoBy(curve, day),
        };
      }),
    ),
  );
  const keys = [
    ...plans.map(({ name, look }) => ({ label: `${name}, explored`, look })),
    { label: "Briefing", look: panels[0].series[1].look },
    ...(due.length > 0 ? [{ label: "Cargo due", look: DUE_LOOK }] : []),
  ];
  return figure({
    name: "explored-delivery",
    title: "Explored delivery, beside the briefing’s",
    note: `Explored, and no part of the briefing: ${sentences.join(" ")}${random ? " Each line is a median, and its band is P10 to P90." : ""}`,
    data: { rows: days, columns: [{ label: "Day", value: (day) => day }, ...columns] },
    tableElsewhere: true,
    draw(chart) {
      addLegend(
        chart,
        keys.map((key): LegendEntry => ({ ...key, sample: "line" })),
      );
      addPanels(chart, panels, ({ name, series }, span) =>
        new DeliveryPanel(
          chart,
          { title: name, scenario, series, frame: { span, height: 190 } },
          days,
          name,
        ).draw(true),
      );
    },
  });
}

function lateUnits({ plans, scenario, random, sure }: Answer): Content {
  if (lateness(scenario).unitsDue === 0) return null;
  type Row = Unit & { position: number };
  const units = unitsOf(scenario).map((unit, position): Row => ({ ...unit, position }));
  const loss = ({ position }: Row): number =>
    sum(
      plans,
      ({ figures, explored }) =>
        (explored.units[position][1] ?? LIMITS.days) - (figures.units[position][1] ?? LIMITS.days),
    );
  const isLate = ({ position }: Row, side: "figures" | "explored"): boolean =>
    plans.some((plan) => plan[side].units[position][1] !== 0);
  const rows = units
    .filter((row) => isLate(row, "explored") || isLate(row, "figures"))
    .sort((a, b) => descending(loss(a), loss(b)));
  const late = rows.filter((row) => isLate(row, "explored")).length;
  const title = capitalized(
    `${outOf(late, units.length, "unit")} ${late === 1 ? "is" : "are"} late${random ? " or at risk" : ""} in this what-if`,
  );
  if (rows.length === 0) return html`<h3>${title}</h3>`;

  const sideColumn = (plan: Compared, side: "figures" | "explored"): Column<Row> => {
    const word = side === "figures" ? "briefing" : "explored";
    return {
      label: `${plan.name}, ${word}`,
      heading: html`${seriesLabel(plan)} <small>${word}</small>`,
      value: ({ position }) => plan[side].units[position][1],
      show({ position }) {
        const [, daysLate] = plan[side].units[position];
        return daysLate === 0 ? "on time" : html`<span class="late">${lateInWords(daysLate)}</span>`;
      },
      detail: ({ position }) => (random ? `on-time chance ${share(plan[side].units[position][0])}` : null),
    };
  };
  const columns: Column<Row>[] = [
    { label: "Unit", value: (row) => row.name },
    dayColumn("Due day", (row: Row) => row.dueDay, scenario.startDate),
    ...plans.flatMap((plan) => [sideColumn(plan, "figures"), sideColumn(plan, "explored")]),
  ];
  const rest = rows.slice(MOST_OPEN_UNITS, MOST_LISTED_UNITS);
  const more = `The next ${formatCount(rest.length, "unit")}`;
  return html`<div class="beside units">
    ${table({ caption: title, rows: rows.slice(0, MOST_OPEN_UNITS), columns, sortable: false })}
    ${rows.length > MOST_LISTED_UNITS && note(`Only the first ${formatNumber(MOST_LISTED_UNITS)} are listed.`)}
    ${note(`The units that lose most come first.${random ? ` Days late are ${sure}.` : ""}`)}
    ${rest.length > 0 && folded(more, table({ caption: more, hideCaption: true, rows: rest, columns, sortable: false }))}
  </div>`;
}

/** The finding as plain text, which is also read aloud, and all that goes with it. */
export function answerTo(
  briefing: Briefing,
  whatIf: WhatIf,
  sentences: readonly string[],
  explored: readonly Figures[],
): { finding: string; body: Html } {
  const answer: Answer = {
    ...briefing,
    plans: briefing.plans.map((plan, index) => ({ ...plan, explored: explored[index] })),
    random: (isRandom(whatIf) || isRandom(briefing.whatIf)) && (briefing.settings.replications ?? 1) > 1,
    sure: `with ${exactPercent(briefing.settings.confidence)} confidence`,
  };
  return {
    finding: [closureSentence(answer), unitSentence(answer)].filter(Boolean).join(" "),
    body: html`${measureTable(answer)}${deliveryChart(answer, sentences)}${lateUnits(answer)}`,
  };
}
