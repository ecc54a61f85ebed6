import type { Hedge } from "../../src/results/hedge.js";
import type { RunResults } from "../../src/results/run.js";
import { paragraph } from "../components/blocks.js";
import { STRATEGY_NAMES } from "../components/colours.js";
import type { Content } from "../components/html.js";
import type { Section } from "../components/page.js";
import { table } from "../components/table.js";
import { hedgeRows, hedgeSentences } from "../text/hedge.js";

function hedgeBlock(hedge: Hedge): Content {
  return [
    paragraph(hedgeSentences(hedge).join(" ")),
    hedge.slack !== null &&
      table({
        caption: `${STRATEGY_NAMES[hedge.strategy]}, without the hedge and with it`,
        sortable: false,
        rows: hedgeRows(hedge),
        columns: ["Measure", "Unhedged", "Hedged"].map((label, index) => ({
          label,
          value: (row: readonly string[]) => row[index],
        })),
      }),
  ];
}

export function hedgeSection({ hedges = [] }: RunResults): Section | null {
  if (hedges.length === 0) return null;
  return { id: "hedge", title: "Hedging", body: hedges.map(hedgeBlock) };
}
