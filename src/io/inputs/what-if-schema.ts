import { z } from "zod";
import { formatNumber } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import type { UncertainKey } from "../../model/risks.js";
import { ACTIVITIES, type Disruption, type Distribution, type Uncertain } from "../../model/what-if.js";
import { CALENDAR_DAY, isDayQuantity } from "../values/days.js";
import { choiceField, dayField, listOf, nameField, numberField, optional } from "../values/fields.js";
import { isRecord } from "../values/keys.js";
import { BERTHS, type Quantity, wholeNumber } from "../values/quantities.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { nameFinder } from "../values/words.js";

const MULTIPLIER: Quantity = { dimension: "share", expected: "a multiplier from 0 to 100", min: 0, max: 100 };
export const PROBABILITY: Quantity = {
  dimension: "share",
  expected: "a probability from 0 to 1",
  min: 0,
  max: 1,
};
const DELAY: Quantity = {
  dimension: "days",
  expected: `a number of days from 0 to ${formatNumber(LIMITS.days)}`,
  min: 0,
  max: LIMITS.days,
};

const SHARE: Quantity = { ...PROBABILITY, expected: "a share from 0 to 1" };

function fractional(quantity: Quantity): Quantity {
  return { ...quantity, whole: false, expected: quantity.expected.replace("whole ", "") };
}

const DAY_NUMBER = { plain: CALENDAR_DAY, drawn: fractional(CALENDAR_DAY) };
const DAYS_NUMBER = { plain: wholeNumber("days", 0, LIMITS.days), drawn: DELAY };

/** What each number of an event may be: as a `plain` number, and in a distribution, whose draws are made whole. */
export const EVENT_NUMBERS: Record<UncertainKey, Record<"plain" | "drawn", Quantity>> = {
  fromDay: DAY_NUMBER,
  toDay: DAY_NUMBER,
  forDays: DAYS_NUMBER,
  days: DAYS_NUMBER,
  extraDays: DAYS_NUMBER,
  count: { plain: BERTHS, drawn: fractional(BERTHS) },
  factor: { plain: MULTIPLIER, drawn: MULTIPLIER },
  share: { plain: SHARE, drawn: SHARE },
};

function numberOrDay(quantity: Quantity): z.ZodType<number> {
  return isDayQuantity(quantity) ? dayField(quantity) : numberField(quantity);
}

/** Lets the key that picks among `union`'s forms be typed in any case or punctuation. */
function anyCase<Union extends z.ZodDiscriminatedUnion<readonly z.ZodObject[]>>(
  union: Union,
): z.ZodType<z.output<Union>> {
  const key = union.def.discriminator;
  const find = nameFinder(union.options.map(({ shape }) => String((shape[key] as z.ZodLiteral).value)));
  return z.preprocess((typed) => {
    if (!isRecord(typed) || typeof typed[key] !== "string") return typed;
    return { ...typed, [key]: find(typed[key]) ?? typed[key] };
  }, union);
}

function checkShape(shape: Distribution, context: z.RefinementCtx): void {
  const refuse = (key: string, message: string): void =>
    context.addIssue({ code: "custom", message, path: [key] });
  if ("min" in shape && shape.max < shape.min) {
    refuse("max", `must be at least min (${shape.min}), not ${shape.max}.`);
  } else if ("mode" in shape && (shape.mode < shape.min || shape.mode > shape.max)) {
    refuse("mode", `must lie from min (${shape.min}) to max (${shape.max}), not ${shape.mode}.`);
  } else if ("mean" in shape && shape.mean === 0) {
    refuse("mean", "must be above 0, not 0.");
  }
}

function distribution(quantity: Quantity): z.ZodType<Distribution> {
  const value = numberOrDay(quantity);
  const sd = isDayQuantity(quantity) ? numberField(DELAY) : value;
  return anyCase(
    z.discriminatedUnion("distribution", [
      z.strictObject({ distribution: z.literal("fixed"), value }),
      z.strictObject({ distribution: z.literal("uniform"), min: value, max: value }),
      z.strictObject({ distribution: z.literal("triangular"), min: value, mode: value, max: value }),
      z.strictObject({ distribution: z.literal("pert"), min: value, mode: value, max: value }),
      z.strictObject({ distribution: z.literal("lognormal"), mean: value, sd }),
      z.strictObject({
        distribution: z.literal("empirical"),
        values: listOf(value, READ_LIMITS.listItems, 1),
      }),
    ]),
  ).superRefine(checkShape);
}

const multiplier = optional(distribution(MULTIPLIER));
const mishap = optional(z.strictObject({ probability: numberField(PROBABILITY), days: distribution(DELAY) }));

function uncertain(key: UncertainKey): z.ZodType<Uncertain> {
  const { plain, drawn } = EVENT_NUMBERS[key];
  return z.union([numberOrDay(plain), distribution(drawn)]);
}

const cause = {
  name: optional(nameField).describe(
    "What reports call it. Events of one name are one risk, and happen together.",
  ),
  probability: optional(numberField(PROBABILITY)).describe(
    "The chance that it happens in a replication. By default 1.",
  ),
  source: optional(nameField).describe("Where its figures come from. The briefing repeats it."),
};
const fromDay = optional(uncertain("fromDay")).describe("The first day. By default day 1.");
const timing = {
  fromDay,
  toDay: optional(uncertain("toDay")).describe(
    "The last day, inclusive. Without it or forDays, the event lasts for good.",
  ),
  forDays: optional(uncertain("forDays")).describe("How many days it lasts, in place of toDay."),
};
const shipType = optional(nameField).describe("Only ships of this type are hit.");
const ships = {
  ship: optional(nameField),
  share: optional(uncertain("share")).describe("In place of ship: each ship is hit with this chance."),
  shipType,
};
const port = optional(nameField).describe("One of the scenario's ports. For a leg at sea, either end.");
const count = uncertain("count");
const days = uncertain("days");

const EVENT_FORMS = [
  z.strictObject({ type: z.literal("berths"), ...timing, count, port, ...cause }),
  z.strictObject({ type: z.literal("lateShip"), ...ships, days, ...cause }),
  z.strictObject({ type: z.literal("withdraw"), ...ships, fromDay, ...cause }),
  z.strictObject({
    type: z.literal("reroute"),
    ...timing,
    extraDays: uncertain("extraDays"),
    port,
    ...cause,
  }),
  z.strictObject({ type: z.literal("theaterBerths"), ...timing, count, ...cause }),
  z.strictObject({
    type: z.literal("slowdown"),
    activity: choiceField(ACTIVITIES),
    factor: uncertain("factor").describe(
      "Multiplies the days of each such activity that starts on the event's days.",
    ),
    ...timing,
    shipType,
    port,
    ...cause,
  }),
  z.strictObject({ type: z.literal("lateCargo"), lot: nameField, days, ...cause }),
] as const;

/** The keys that each type of event takes. */
export const EVENT_KEYS = Object.fromEntries(
  EVENT_FORMS.map(({ shape }) => [shape.type.value, Object.keys(shape)]),
) as Record<Disruption["type"], string[]>;

const eventList = listOf(anyCase(z.discriminatedUnion("type", EVENT_FORMS)), READ_LIMITS.listItems);

/** A what-if file as it is typed. */
export const whatIfSchema = z.strictObject({
  $schema: z.string().optional(),
  name: optional(nameField).describe("What reports call the what-if. By default, the file's name."),
  variability: optional(
    z.strictObject({
      loadTime: multiplier.describe("Multiplies the planned days of each loading."),
      unloadTime: multiplier.describe("Multiplies the planned days of each unloading."),
      sailTime: multiplier.describe("Multiplies the days of each leg at sea."),
      lateActivation: mishap.describe("The chance that a ship's first available day slips, and by how much."),
      breakdown: mishap.describe("The chance that a leg takes longer, and by how many days."),
    }),
  ).describe("What varies by chance."),
  events: optional(z.union([eventList, z.string()])).describe(
    "Events and risks: a list, or the path of a risk register (CSV or XLSX), relative to this file.",
  ),
});
