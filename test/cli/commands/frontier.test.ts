import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pair, ship } from "../../opt/cases.js";
import { scratch, sealiftInProcess } from "../../support/cli.js";

test("a new frontier removes the plans of the one before, but not the user's own", async () => {
  const folder = scratch({
    "three.json": pair({ requirement: 200_000, ships: ["a", "b", "c"].map((id) => ship(id)) }),
    "flat.json": pair({ loadCurves: { A: [1] } }),
  });
  const plans = () => readdirSync(join(folder, "out")).filter((name) => name.endsWith(".plan.csv"));
  await sealiftInProcess(["frontier", "three.json", "--out", "out"], folder);
  expect(plans()).toEqual(["extra-0.plan.csv", "extra-1.plan.csv"]);
  writeFileSync(join(folder, "out/extra-7.plan.csv"), "mine");
  const { stderr } = await sealiftInProcess(["frontier", "flat.json", "--out", "out"], folder);
  expect(plans()).toEqual(["extra-0.plan.csv", "extra-7.plan.csv"]);
  expect(stderr).toContain("extra-7.plan.csv is not a plan of this frontier");
});
