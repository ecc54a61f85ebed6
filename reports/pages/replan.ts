import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import type { Course, ReplanResults } from "../../src/results/replan.js";
import { deliveryFigure } from "../charts/delivery.js";
import { facts, note } from "../components/blocks.js";
import { NEUTRAL, otherLook } from "../components/colours.js";
import type { Page } from "../components/page.js";
import { scorecard } from "../components/scorecard.js";
import { strategySeries, type Series } from "../components/series.js";
import { scenarioFacts } from "../sections/assumptions.js";
import { certainEventFacts } from "../sections/certain-events.js";
import { CLOSURE, MEAN_ARRIVAL } from "../sections/measures.js";
import { replanUnits } from "../sections/replan-units.js";
import { sailingList } from "../sections/sailings.js";
import { timetables } from "../sections/timetables.js";
import { scenarioInBrief } from "../text/inputs.js";
import { share, twoDecimals } from "../text/numbers.js";
import { replanBottomLine } from "../text/replan.js";
import { weighsLots } from "../text/timeliness.js";
import { lateness } from "../text/units.js";

function deliveryTitle({ held, replanned, improved }: ReplanResults): string {
  const fate = ({ closureDay, undeliveredCargo }: Course): string =>
    closureDay === null
      ? `leaves ${formatCargo(undeliveredCargo)} undelivered`
      : `closes on day ${closureDay}`;
  return improved
    ? `The new plan ${fate(replanned)}; the old one ${fate(held)}`
    : `Under the events, the plan ${fate(held)}`;
}

export function replanPage(results: ReplanResults): Page {
  const { scenario, planName, whatIf, strategy, day, state, improved } = results;
  const planned = {
    name: "Undisturbed",
    phrase: "the undisturbed plan",
    subtitle: "old plan, no events",
    look: { ...NEUTRAL, dash: "2 3" },
    ...results.planned,
  };
  const held = {
    name: "Old plan",
    phrase: "the old plan",
    subtitle: "under the events",
    look: { ...otherLook(1), dash: undefined },
    ...results.held,
  };
  const replanned = {
    ...strategySeries(strategy),
    name: "New plan",
    phrase: "the new plan",
    subtitle: "under the events",
    ...results.replanned,
  };
  const disturbed = improved ? [held, replanned] : [held];
  const courses = [planned, ...disturbed];
  const { due, unitsDue } = lateness(scenario);
  const measures = scorecard<Series & Course>("The plan undisturbed, held to and re-planned", courses, [
    {
      measures: [
        unitsDue > 0 && {
          label: "Units on time",
          hint: `of ${formatNumber(unitsDue)}`,
          value: (course) => course.unitsOnTime,
        },
        due && { label: "Cargo on time", value: (course) => course.onTimeShare, format: share },
        weighsLots(scenario) && {
          label: "Objective",
          hint: "what re-planning lowers",
          value: (course) => course.objective,
          format: twoDecimals,
        },
        { ...MEAN_ARRIVAL, best: undefined, value: (course) => course.meanArrivalDay },
        { ...CLOSURE, best: undefined, value: (course) => course.closureDay },
        {
          label: "Sailings (N)",
          value: (course) => course.voyages.length + course.stranded.length,
          detail: ({ stranded }) => stranded.length > 0 && `${formatNumber(stranded.length)} never arrive`,
        },
        courses.some((course) => course.undeliveredCargo > 0) && {
          label: "Cargo undelivered",
          hint: "sq ft",
          value: (course) => course.undeliveredCargo,
        },
      ],
    },
  ]);
  const morning = `${formatCargo(state.cargoLeft)} still to load, ${formatCount(state.shipsAway, "ship")} away and ${formatCount(state.berthsInUse, "berth")} in use.`;
  return {
    kind: "Re-plan",
    subject: scenario.name,
    subtitle: `Plan “${planName}” · ${scenarioInBrief(scenario)}`,
    ...replanBottomLine(results),
    warnings: results.unmodelled,
    caveats: scenario.notes,
    sections: [
      {
        id: "measures",
        title: "Holding against re-planning",
        body: [measures, facts([...certainEventFacts(whatIf), [`Morning of day ${day}`, morning]])],
      },
      replanUnits(results, courses),
      {
        id: "delivery",
        title: "Delivery",
        body: deliveryFigure({
          title: deliveryTitle(results),
          scenario,
          series: courses.toReversed(),
          moment: { day, label: `Re-plan: day ${day}` },
        }),
      },
      {
        id: "ships",
        title: "Ships by day",
        body: [
          disturbed.some(({ stranded }) => stranded.length > 0) &&
            note("Sailings that begin and never arrive are left out here."),
          timetables(scenario, disturbed, day),
          disturbed.map((course) => sailingList(course.name, course.voyages, scenario.startDate)),
        ],
      },
    ],
    assumptions: facts([
      ...scenarioFacts(scenario),
      [
        "Re-plan",
        `“${planName}” was replayed to day ${day} and the rest optimized with ${strategy} loads. Every figure is from the simulator’s replay under the events, with no random variability.`,
      ],
    ]),
  };
}
