import type { Results } from "../src/results/results.js";
import { checkPage } from "./pages/check.js";
import { frontierPage } from "./pages/frontier.js";
import { remediesPage } from "./pages/remedies.js";
import { replanPage } from "./pages/replan.js";
import { runPage } from "./pages/run.js";
import { seekPage } from "./pages/seek.js";
import { simulatePage } from "./pages/simulate.js";
import { renderPage, type Page } from "./components/page.js";
import { studyPage } from "./pages/study.js";
import { sweepPage } from "./pages/sweep.js";

function pageOf(results: Results): Page {
  switch (results.kind) {
    case "run":
      return runPage(results);
    case "check":
      return checkPage(results);
    case "simulate":
      return simulatePage(results);
    case "replan":
      return replanPage(results);
    case "frontier":
      return frontierPage(results);
    case "remedies":
      return remediesPage(results);
    case "seek":
      return seekPage(results);
    case "study":
      return studyPage(results);
    case "sweep":
      return sweepPage(results);
  }
}

/** The results as one self-contained HTML page. The same results give the same bytes. */
export function renderReport(results: Results): string {
  return renderPage(results, pageOf(results));
}
