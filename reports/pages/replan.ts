import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import { certainEvents } from "../../src/model/risks.js";
import type { Course, ReplanResults } from "../../src/results/replan.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { deliveryFigure } from "../charts/delivery.js";
import { facts, note } from "../components/blocks.js";
import { NEUTRAL, otherLook } from "../components/colours.js";
import type { Page } from "../components/page.js";
import { scorecard } from "../components/scorecard.js";
import { strategySeries, type Series } from "../components/series.js";
import { scenarioFacts, whatIfFacts } from "../sections/assumptions.js";
import { CLOSURE, MEAN_ARRIVAL } from "../sections/measures.js";
import { sailingList } from "../sections/sailings.js";
import { timetables } from "../sections/timetables.js";
import { scenarioInBrief } from "../text/inputs.js";
import { missedAfterEvents } from "../text/milestones.js";
import { days, listOf, twoDecimals } from "../text/numbers.js";

function headline({ day, improved, daysRecovered, held, replanned }: ReplanResults): string {
  const replanning = `Re-planning on day ${day}`;
  if (!improved) return `${replanning} found nothing better than holding to the plan.`;
  if (daysRecovered !== null) {
    const gain = daysRecovered < TIE_DAYS ? "less than 0.01 days" : days(daysRecovered);
    return `${replanning} delivers the cargo ${gain} sooner on average than holding to the plan.`;
  }
  if (replanned.meanArrivalDay !== null)
    return `${replanning} delivers all the cargo, which holding to the plan does not.`;
  return `${replanning} delivers ${formatCargo(held.undeliveredCargo - replanned.undeliveredCargo)} more than holding to the plan, but not all the cargo.`;
}

function outcome({ meanArrivalDay, undeliveredCargo }: Course): string {
  return meanArrivalDay === null
    ? `leaves ${formatCargo(undeliveredCargo)} undelivered`
    : `has a mean arrival of day ${twoDecimals(meanArrivalDay)}`;
}

function verdict(results: ReplanResults): string[] {
  const { planned, held, replanned, improved, state, day } = results;
  const arrival = ({ meanArrivalDay }: Course): string => `day ${twoDecimals(meanArrivalDay ?? 0)}`;
  const arrivals = [
    `${arrival(planned)} without the events`,
    `${arrival(held)} with them${improved ? " if the old plan is kept" : ""}`,
    ...(improved ? [`${arrival(replanned)} with the new plan`] : []),
  ];
  const offered = improved ? `; the new plan ${outcome(replanned)}` : "";
  return [
    headline(results),
    [planned, held, replanned].every(({ meanArrivalDay }) => meanArrivalDay !== null)
      ? `The mean arrival is ${listOf(arrivals)}.`
      : `Undisturbed, the plan ${outcome(planned)}; under the events it ${outcome(held)}${offered}.`,
    [
      `No sailing had begun before day ${day}.`,
      `The one sailing begun before day ${day} stays as it was.`,
    ].at(state.keptSailings) ??
      `The ${formatCount(state.keptSailings, "sailing")} begun before day ${day} stay as they were.`,
  ];
}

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
  const measures = scorecard<Series & Course>("The plan undisturbed, held to and re-planned", courses, [
    {
      measures: [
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
    verdict: [...missedAfterEvents(results), ...verdict(results)],
    warnings: results.unmodelled,
    caveats: scenario.notes,
    sections: [
      {
        id: "measures",
        title: "Holding against re-planning",
        body: [
          measures,
          facts([
            ...whatIfFacts({ ...whatIf, events: certainEvents(whatIf) }).filter(
              ([term]) => term !== "Variability",
            ),
            [`Morning of day ${day}`, morning],
          ]),
        ],
      },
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
