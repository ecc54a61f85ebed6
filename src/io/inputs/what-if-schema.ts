import { z } from "zod";
import { formatNumber } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import type { Distribution, Period } from "../../model/what-if.js";
import { listOf, nameField, numberField, optional } from "../values/fields.js";
import { isRecord } from "../values/keys.js";
import { BERTHS, DAY, type Quantity, wholeNumber } from "../values/quantities.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { nameFinder } from "../values/words.js";

const MULTIPLIER: Quantity = { dimension: "share", expected: "a multiplier from 0 to 100", min: 0, max: 100 };
const PROBABILITY: Quantity = { dimension: "share", expected: "a probability from 0 to 1", min: 0, max: 1 };
const DELAY: Quantity = {
  dimension: "days",
  expected: `a number of days from 0 to ${formatNumber(LIMITS.days)}`,
  min: 0,
  max: LIMITS.days,
};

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
  const value = numberField(quantity);
  return anyCase(
    z.discriminatedUnion("distribution", [
      z.strictObject({ distribution: z.literal("fixed"), value }),
      z.strictObject({ distribution: z.literal("uniform"), min: value, max: value }),
      z.strictObject({ distribution: z.literal("triangular"), min: value, mode: value, max: value }),
      z.strictObject({ distribution: z.literal("pert"), min: value, mode: value, max: value }),
      z.strictObject({ distribution: z.literal("lognormal"), mean: value, sd: value }),
      z.strictObject({
        distribution: z.literal("empirical"),
        values: listOf(value, READ_LIMITS.listItems, 1),
      }),
    ]),
  ).superRefine(checkShape);
}

const multiplier = optional(distribution(MULTIPLIER));
const mishap = optional(z.strictObject({ probability: numberField(PROBABILITY), days: distribution(DELAY) }));

const fromDay = numberField(DAY);
const period = {
  fromDay,
  toDay: optional(fromDay).describe("The last day, inclusive. Without it, the event lasts for good."),
};
const count = numberField(BERTHS);
const days = numberField(wholeNumber("days", 0, LIMITS.days));

const event = anyCase(
  z.discriminatedUnion("type", [
    z.strictObject({ type: z.literal("berths"), ...period, count }),
    z.strictObject({ type: z.literal("lateShip"), ship: nameField, days }),
    z.strictObject({ type: z.literal("withdraw"), ship: nameField, fromDay }),
    z.strictObject({ type: z.literal("reroute"), ...period, extraDays: days }),
    z.strictObject({ type: z.literal("theaterBerths"), ...period, count }),
  ]),
).superRefine((typed, context) => {
  const { fromDay: first = 1, toDay: last = Infinity } = typed as Partial<Period>;
  const message = `must be fromDay (${first}) or later, not ${last}.`;
  if (last < first) context.addIssue({ code: "custom", message, path: ["toDay"] });
});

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
  events: optional(listOf(event, READ_LIMITS.listItems)).describe("What happens in every replication."),
});
