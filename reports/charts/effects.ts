import { RESPONSES } from "../../src/results/study-responses.js";
import type { Contrast, ResponseAnalysis } from "../../src/results/study.js";
import { addBars } from "../components/bars.js";
import { AXIS, NEUTRAL, STRATEGY_LOOKS, type Look } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Content } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { decimals } from "../components/trial-cells.js";

const MOST_BARS = 15;

const LEFT_OUT: Look = { ...NEUTRAL, colour: "#c9cfd8", ink: AXIS };

/** The effects on one response, largest first, against Lenth's margin where there is one. */
export function effectsChart({
  response,
  contrasts,
  lenth,
  regression,
  gapMargin,
}: ResponseAnalysis): Content {
  if (!regression.defined) return null;
  const { label, unit, strategy } = RESPONSES[response];
  const fitted = regression.coefficients.map(({ term, value }): Contrast => ({ term, value, aliases: [] }));
  const rows = (contrasts.length > 0 ? contrasts : fitted).toSorted(
    (a, b) => Math.abs(b.value) - Math.abs(a.value),
  );
  const inModel = ({ term, aliases }: Contrast): boolean =>
    fitted.some((coefficient) => [term, ...aliases].includes(coefficient.term));
  const nameOf = ({ term, aliases }: Contrast): string => [term, ...aliases].join(" or ");
  const look = strategy ? STRATEGY_LOOKS[strategy] : NEUTRAL;
  const format = decimals(3);
  const shown = rows.slice(0, MOST_BARS);
  const lead = Math.abs(rows[0].value) - Math.abs(rows.at(1)?.value ?? 0);
  const proved = gapMargin !== undefined && lead > 2 * gapMargin;
  const notes = [
    gapMargin !== undefined && !proved && `The solver’s gaps could move each effect by ${format(gapMargin)}.`,
    lenth.defined &&
      `Dashed lines are Lenth’s margin, ±${format(lenth.margin)}: ${Math.abs(rows[0].value) > lenth.margin ? "an effect beyond it" : "no effect is beyond it, so none"} stands out from the rest.`,
    rows.length > shown.length && `The ${MOST_BARS} largest of ${rows.length} effects are drawn.`,
  ];

  return figure({
    name: `${response}-effects`,
    title: proved
      ? `${label}: the largest effect is ${nameOf(rows[0])}`
      : gapMargin === undefined
        ? `${label}: in the plans found, the largest effect is ${nameOf(rows[0])}`
        : `${label}: no one effect is proved to be the largest`,
    note: notes.filter(Boolean).join(" "),
    data: {
      rows,
      columns: [
        { label: "Term", value: nameOf },
        { label: `B (${unit})`, value: ({ value }) => value, format },
        { label: "In the model", value: (row) => (inModel(row) ? "yes" : "no") },
      ],
    },
    draw(chart) {
      if (!shown.every(inModel)) {
        addLegend(chart, [
          { label: "In the model", look, sample: "bar" },
          { label: "Left out", look: LEFT_OUT, sample: "bar" },
        ]);
      }
      addBars(chart, {
        groups: shown.map((row) => ({
          label: nameOf(row),
          bars: [{ value: row.value, text: format(row.value), look: inModel(row) ? look : LEFT_OUT }],
        })),
        axis: { label: `B (${unit})` },
        rules: lenth.defined ? [-lenth.margin, lenth.margin] : [],
      });
    },
  });
}
