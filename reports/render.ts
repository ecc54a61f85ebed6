import type { Results } from "../src/results/results.js";
import { renderPage } from "./parts/page.js";

/** The results as one self-contained HTML page. The same results give the same bytes. */
export function renderReport(results: Results): string {
  return renderPage(results, {
    kind: results.kind,
    subject: results.scenario.name,
    verdict: [],
    sections: [],
    assumptions: null,
  });
}
