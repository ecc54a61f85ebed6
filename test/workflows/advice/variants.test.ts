import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { choosing, stressSettings } from "../../../src/workflows/advice/replays.js";
import { tryVariants } from "../../../src/workflows/advice/variants.js";

/** Each variant is its milliseconds, and what it then comes to. */
const tried = (variants, until) =>
  tryVariants(
    {
      task: "Trying",
      variants,
      until,
      async attempt([milliseconds, result], signal) {
        await sleep(milliseconds, undefined, { signal });
        if (result instanceof Error) throw result;
        return result;
      },
    },
    { workers: 4 },
  );

test("the first to be accepted is the first in order, not in time, and later ones are dropped", async () => {
  const variants = [
    [20, "no"],
    [30, "yes"],
    [1, new Error("never reached in turn")],
    [1e6, "yes"],
  ];
  expect(await tried(variants, (result) => result === "yes")).toEqual(["no", "yes"]);
  await expect(tried(variants, () => false)).rejects.toThrow("never reached in turn");
});

test("a plan is chosen, confirmed and judged on three different seeds", () => {
  const stress = { seed: 7 };
  const seeds = [choosing(stress, "choose"), choosing(stress, "confirm"), stress].map(
    (each) => stressSettings(each).seed,
  );
  expect(new Set(seeds).size).toBe(3);
});
