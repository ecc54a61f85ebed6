import { defineConfig } from "vitest/config";

/** These replace a module, so they cannot share a process with the rest. */
const MOCKING = ["test/io/outputs/output.test.ts", "test/experiments/study/run.test.ts"];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      // Files share a process, so that jsdom and HiGHS load once.
      {
        extends: true,
        test: { name: "shared", include: ["test/**/*.test.ts"], exclude: MOCKING, isolate: false },
      },
      { extends: true, test: { name: "alone", include: MOCKING } },
    ],
  },
});
