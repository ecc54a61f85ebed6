import { dirname, join } from "node:path";
import type { CommandModule } from "yargs";
import { InputError } from "../../model/errors.js";
import { exploreOption, jsonOption, reportOptions, textOption, type ReportFlags } from "../options.js";
import { REPORT_FILE } from "../report-files.js";

type Flags = ReportFlags & { results: string; explore: boolean | undefined; json: boolean | undefined };

const command: CommandModule<object, Flags> = {
  command: "report <results>",
  describe: "Draw a report again from its results.json, without computing",
  builder: (yargs) =>
    yargs
      .positional("results", {
        type: "string",
        demandOption: true,
        describe: "The results.json that a command wrote",
      })
      .options({
        ...reportOptions,
        out: textOption("out", "The folder for report.html (default: that of the results)"),
        ...exploreOption,
        ...jsonOption,
      })
      .example("$0 report sealift-out/results.json", "The same report, byte for byte")
      .example('$0 report sealift-out/results.json --marking "DRAFT" --out draft', "A marked copy"),
  async handler(flags) {
    const [{ Job }, { loadResults }, { writeOutputs }] = await Promise.all([
      import("../job.js"),
      import("../../io/inputs/results.js"),
      import("../../io/outputs/output.js"),
    ]);
    await Job.run(async (job) => {
      const saved = await loadResults(flags.results, job.reading);
      const { renderReport } = await import("../../../reports/render.js");
      let content: string;
      try {
        content = renderReport({
          ...saved,
          title: flags.title ?? saved.title,
          marking: flags.marking ?? saved.marking,
          explore: flags.explore ?? saved.explore,
        });
      } catch (error) {
        // The schema checks each field, not that one list matches another.
        if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
        throw new InputError(
          `${flags.results}: cannot be drawn, because its parts do not fit together. If it was edited, run its command again.`,
        );
      }
      const path = join(flags.out ?? dirname(flags.results), REPORT_FILE);
      await writeOutputs([{ path, content }], job.inputs);
      job.print(flags.json, { report: path }, () => `Wrote ${path}`);
    });
  },
};

export default command;
