import { z } from "zod";
import { RESPONSE_NAMES } from "../../results/study-responses.js";
import type { ResponseName } from "../../results/study.js";
import { choiceField, listOf, nameField, numberField, optional } from "../values/fields.js";
import { AREA, SPEED, type Quantity } from "../values/quantities.js";

/** 256 runs, or half an hour at the size of the paper's. */
const MOST_FACTORS = 8;

const MOST_TERMS = (MOST_FACTORS * (MOST_FACTORS + 1)) / 2;
const MOST_GROUP_ENDS = 11;

/** Where a group of ships ends and the next begins. */
export interface GroupEnd {
  value: number;
  /** A ship of exactly this value is in the group that ends here. */
  included: boolean;
}

const level = z.record(z.string(), z.unknown());

const factor = z.strictObject({
  name: nameField.describe("What tables and regression terms call the factor."),
  description: optional(nameField).describe(
    'What findings call the factor, such as "the load rate". By default, its name.',
  ),
  low: level.describe("The changes to the scenario at the level coded -1, such as {berths: 6}. {} is none."),
  high: level.describe("The changes at the level coded +1."),
  labels: optional(listOf(nameField, 2, 2)).describe("What the low and the high level are called."),
});

export type FactorEntry = z.output<typeof factor>;

function groupEnds(quantity: Quantity): z.ZodType<GroupEnd[]> {
  const bound = optional(numberField(quantity));
  const end = z
    .strictObject({ under: bound, upTo: bound })
    .transform(({ under, upTo }, context): GroupEnd => {
      const value = under ?? upTo;
      if (value !== undefined && (under === undefined || upTo === undefined)) {
        return { value, included: under === undefined };
      }
      context.issues.push({ code: "custom", message: 'must have either "under" or "upTo".', input: value });
      return z.NEVER;
    });
  return listOf(end, MOST_GROUP_ENDS, 1).refine(
    (ends) => ends.every(({ value }, index) => index === 0 || value > ends[index - 1].value),
    "must rise from each entry to the next.",
  );
}

const terms = optional(listOf(nameField, MOST_TERMS, 1));

/** A study file as it is typed. */
export const studySchema = z.strictObject({
  $schema: z.string().optional(),
  name: optional(nameField).describe("What the report calls the study. By default, the file's name."),
  scenario: z
    .string()
    .min(1)
    .describe("The base scenario: a path relative to this file, or paper:1 … paper:16."),
  design: optional(choiceField(["full", "half"])).describe(
    "Every combination of levels (the default), or the half fraction of highest resolution.",
  ),
  factors: listOf(factor, MOST_FACTORS, 1).describe("What to vary, each at two levels."),
  regressions: optional(
    z.strictObject(
      Object.fromEntries(RESPONSE_NAMES.map((name) => [name, terms])) as Record<ResponseName, typeof terms>,
    ),
  ).describe(
    "By response, the terms to fit, such as [Berths, Fleet, Berths*Fleet]. Others are chosen by rule.",
  ),
  groups: optional(
    z.strictObject({ speed: optional(groupEnds(SPEED)), capacity: optional(groupEnds(AREA)) }),
  ).describe("Where each group of ships ends, for the χ² tests. A last group takes the rest."),
});

export type StudyEntry = z.output<typeof studySchema>;
