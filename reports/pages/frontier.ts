import { max } from "d3";
import { formatDay } from "../../src/model/dates.js";
import { formatCount, formatGap, formatNumber } from "../../src/model/format.js";
import { objectiveOf } from "../../src/model/solution.js";
import { criterionOf, onTimeInWords } from "../../src/results/criterion.js";
import { type FrontierPoint, type FrontierResults, gainIsInDoubt } from "../../src/results/frontier.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { frontierColumns, frontierFigure } from "../charts/frontier.js";
import { facts } from "../components/blocks.js";
import type { Page } from "../components/page.js";
import { table } from "../components/table.js";
import { scenarioFacts } from "../sections/assumptions.js";
import { scenarioInBrief } from "../text/inputs.js";
import { capitalized, days, moreSailings, share, twoDecimals } from "../text/numbers.js";

/** The allowance that the bottom line speaks of, where the light-load plan takes more. */
const USUAL_QUESTION = 10;

function gains({ full, light }: FrontierResults): boolean {
  return objectiveOf(full) - objectiveOf(light) >= TIE_DAYS;
}

/** The point at ten more sailings or, on a shorter frontier, at half of them. */
function chosenPoint({ points }: FrontierResults): FrontierPoint {
  const most = points[points.length - 1].extraSailings;
  const allowance = most > USUAL_QUESTION ? USUAL_QUESTION : most / 2;
  return points.findLast((point) => point.extraSailings <= allowance) ?? points[0];
}

function allowing({ extraSailings }: FrontierPoint): string {
  return extraSailings === 0 ? "no more sailings than full loads take" : moreSailings(extraSailings);
}

function verdict(results: FrontierResults): string[] {
  const { full, light, points } = results;
  const worstGap = formatGap(max(points, (point) => point.gap) ?? 0);
  const proof = `Each plan is proved within ${worstGap} of the best possible for its number of sailings; none was stress-tested.`;
  const { isObjective, due } = criterionOf([full, ...points]);
  const onTime = due
    ? [
        `The full-load plan has ${onTimeInWords(full)} on time, and the light-load plan ${onTimeInWords(light)}.`,
      ]
    : [];
  if (!gains(results)) {
    return [
      "No gain from light loading was found, so there is nothing to trade against sailings.",
      `Cargo arrives on day ${twoDecimals(full.meanArrivalDay)} on average with the ${formatCount(full.sailingCount, "sailing")} of the full-load plan.`,
      ...onTime,
      proof,
    ];
  }
  const gain = `${days(objectiveOf(full) - objectiveOf(light))}${isObjective ? " of the objective" : ""}`;
  const whole = isObjective
    ? `the objective from ${twoDecimals(objectiveOf(full))} to ${twoDecimals(objectiveOf(light))}`
    : `the mean arrival from day ${twoDecimals(full.meanArrivalDay)} to day ${twoDecimals(light.meanArrivalDay)}`;
  if (gainIsInDoubt(results)) {
    return [
      "No gain from light loading is proved: a better full-load plan may match every plan here.",
      `In the plans found, it moves ${whole}.`,
      ...onTime,
      proof,
    ];
  }
  if (light.sailingCount <= full.sailingCount) {
    return [
      `Light loading gains ${gain} with no more sailings than full loads take.`,
      `It moves ${whole}.`,
      ...onTime,
      proof,
    ];
  }
  const chosen = chosenPoint(results);
  const kept = chosen.daysGained < TIE_DAYS ? "none" : days(chosen.daysGained).replace(" days", "");
  return [
    `With ${allowing(chosen)}, you keep ${kept} of the ${gain} that light loading gains (${share(chosen.shareOfGain ?? 0)}).`,
    `The light-load plan takes ${moreSailings(light.sailingCount - full.sailingCount)} than the full-load plan’s ${formatNumber(full.sailingCount)}, and moves ${whole}.`,
    ...onTime,
    proof,
  ];
}

function chartTitle(results: FrontierResults): string {
  if (gainIsInDoubt(results)) return "The plans found, and the bounds on them";
  const { points } = results;
  const nearly = points.find((point) => (point.shareOfGain ?? 0) >= 0.9) ?? points[points.length - 1];
  return capitalized(`${share(nearly.shareOfGain ?? 0)} of the gain comes with ${allowing(nearly)}`);
}

export function frontierPage(results: FrontierResults): Page {
  const { scenario, points, full } = results;
  const { isObjective, meaning } = criterionOf([full, ...points]);
  const steps = table({
    caption: "The best plan found for each number of sailings",
    rows: points,
    columns: frontierColumns(results),
    note: `Days gained are against the full-load plan, which has ${isObjective ? "an objective of" : "a mean arrival of day"} ${twoDecimals(objectiveOf(full))} and closes on ${formatDay(full.closureDay, scenario.startDate)}. Every row may use light loads, so even the first can gain. A number of sailings that gains nothing over the row before is left out.${isObjective ? ` ${meaning}` : ""}`,
  });
  const chart =
    points.length > 1 && gains(results) && frontierFigure(results, chartTitle(results), chosenPoint(results));
  return {
    kind: "Sailings against days",
    subject: scenario.name,
    subtitle: scenarioInBrief(scenario),
    verdict: verdict(results),
    caveats: scenario.notes,
    sections: [{ id: "frontier", title: "What each extra sailing buys", body: [chart, steps] }],
    assumptions: facts(scenarioFacts(scenario)),
  };
}
