/** The disruptions that a reader can add: their controls, and the events that they stand for. */
import { BERTHS, wholeNumber, type Quantity } from "../../src/io/values/quantities.js";
import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import { formatCount } from "../../src/model/format.js";
import { LIMITS } from "../../src/model/limits.js";
import { unitsOf } from "../../src/model/units.js";
import type { Disruption, ShipChoice, Timing } from "../../src/model/what-if.js";
import { shipName } from "../text/inputs.js";
import { eventInWords } from "../text/what-if.js";
import type { Choice, Entry, Field, Values } from "./fields.js";

/** One thing that the reader added. */
export interface Change {
  sentence: string;
  events: Disruption[];
}

export interface Kind {
  label: string;
  fields: Field[];
  changeOf: (values: Values) => Change;
}

const DAYS = wholeNumber("days", 1, LIMITS.days);
const TIMES: Quantity = {
  dimension: "share",
  expected: "a number from 1 to 100, where 1.5 is half as long again",
  min: 1,
  max: 100,
};

const FROM: Entry = { key: "fromDay", label: "From day", quantity: "day", initial: 1 };
const LASTING: Entry = { key: "forDays", label: "For how many days", quantity: DAYS, blank: "for good" };
const LATE: Entry = { key: "days", label: "Days late", quantity: DAYS, initial: 7 };

function timing(values: Values): Timing {
  return { fromDay: values.fromDay, ...("forDays" in values && { forDays: values.forDays }) };
}

function kindOf(
  scenario: AnyScenario,
  label: string,
  fields: (Field | false)[],
  eventOf: (values: Values) => Disruption,
): Kind {
  return {
    label,
    fields: fields.filter((field) => field !== false),
    changeOf(values) {
      const event = eventOf(values);
      return { sentence: eventInWords(event, scenario.startDate), events: [event] };
    },
  };
}

function shipKinds(scenario: AnyScenario): Kind[] {
  const ships: readonly { id: string; type: string }[] = scenario.ships;
  const choices: [string, ShipChoice][] = [
    ...ships.map(({ id, type }): [string, ShipChoice] => [`${shipName(id)} (${type})`, { ship: id }]),
    ...[...new Set(ships.map(({ type }) => type))].map((shipType): [string, ShipChoice] => [
      `Every ${shipType} ship`,
      { shipType },
    ]),
    ["Every ship", { share: 1 }],
  ];
  const which: Choice = { key: "ships", label: "Ships", options: choices.map(([label]) => label) };
  return [
    kindOf(scenario, "Lose ships", [which, FROM], (values) => ({
      type: "withdraw",
      ...choices[values.ships][1],
      fromDay: values.fromDay,
    })),
    kindOf(scenario, "Delay ships", [which, LATE], (values) => ({
      type: "lateShip",
      ...choices[values.ships][1],
      days: values.days,
    })),
  ];
}

function unitKinds(scenario: AnyScenario): Kind[] {
  if (!isDeployment(scenario)) return [];
  const units = unitsOf(scenario);
  const changeOf = ({ unit, days }: Values): Change => ({
    sentence: `${units[unit].name} is ready ${formatCount(days, "day")} late.`,
    events: units[unit].lots.map((position) => ({
      type: "lateCargo",
      lot: scenario.cargo[position].id,
      days,
    })),
  });
  return [
    {
      label: "Delay a unit",
      fields: [{ key: "unit", label: "Unit", options: units.map(({ name }) => name) }, LATE],
      changeOf,
    },
  ];
}

export function kindsFor(scenario: AnyScenario): Kind[] {
  const ported = isDeployment(scenario);
  const ports = ported ? scenario.ports.map(({ name }) => name) : [];
  const somePort = (label: string): Choice | false =>
    ported && { key: "port", label, options: ["Every port", ...ports] };
  const portOf = ({ port = 0 }: Partial<Values>): { port?: string } =>
    port > 0 ? { port: ports[port - 1] } : {};
  const closing: Field[] = [
    { key: "port", label: "Port", options: ported ? ports : ["Home", "Theater"] },
    { key: "count", label: "Berths left open", quantity: BERTHS, initial: 0 },
    FROM,
    { ...LASTING, initial: 10 },
  ];
  const extra: Entry = { key: "extraDays", label: "Extra days each way", quantity: DAYS, initial: 5 };
  const factor: Entry = { key: "factor", label: "Times as long", quantity: TIMES, initial: 1.5 };
  return [
    kindOf(scenario, "Close berths at a port", closing, (values) => {
      const closure = { count: values.count, ...timing(values) };
      if (ported) return { type: "berths", port: ports[values.port], ...closure };
      return { type: values.port === 0 ? "berths" : "theaterBerths", ...closure };
    }),
    ...shipKinds(scenario),
    ...unitKinds(scenario),
    kindOf(scenario, "Lengthen a route", [somePort("To or from"), extra, FROM, LASTING], (values) => ({
      type: "reroute",
      ...portOf(values),
      extraDays: values.extraDays,
      ...timing(values),
    })),
    kindOf(scenario, "Slow the loading", [somePort("Port"), factor, FROM, LASTING], (values) => ({
      type: "slowdown",
      activity: "load",
      ...portOf(values),
      factor: values.factor,
      ...timing(values),
    })),
  ];
}
