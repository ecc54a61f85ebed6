import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { scratch } from "./cli.js";
import { describeWith } from "./programs.js";

const SOLVERS = {
  cbc: {
    args: (file) => [file, "solve", "solution", "solution.txt"],
    complaint: /###|error(?!s)|read with [1-9]/i,
    optimum: /^Optimal - objective value (\S+)/,
    infeasible: /^(Integer i|I)nfeasible/,
  },
  glpsol: {
    args: (file) => [file.endsWith(".lp") ? "--lp" : "--freemps", file, "--cuts", "--write", "solution.txt"],
    complaint: /warning|error/i,
    optimum: /^s mip \d+ \d+ o (\S+)/m,
    infeasible: /^s mip \d+ \d+ n /m,
  },
};

/**
 * Repeats a suite for CBC and GLPK. It is given `solve(text, format)`, which returns the optimum of an LP or MPS file,
 * or null if the model is infeasible, and fails if the solver complains about the file.
 */
export function describeInSolvers(title, suite) {
  for (const [program, { args, complaint, optimum, infeasible }] of Object.entries(SOLVERS)) {
    const solve = (text, format) => {
      const cwd = scratch({ [`model.${format}`]: text });
      const log = execFileSync(program, args(`model.${format}`), { cwd, encoding: "utf8", timeout: 60_000 });
      expect(log).not.toMatch(complaint);
      const solution = readFileSync(join(cwd, "solution.txt"), "utf8");
      if (infeasible.test(solution)) return null;
      expect(solution).toMatch(optimum);
      return Number(optimum.exec(solution)[1]);
    };
    describeWith([program], `${title}, in ${program}`, () => suite(solve));
  }
}
