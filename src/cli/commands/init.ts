import { join } from "node:path";
import type { CommandModule } from "yargs";
import { jsonOption } from "../options.js";

interface Flags {
  dir: string;
  deployment: boolean | undefined;
  json: boolean | undefined;
}

const command: CommandModule<object, Flags> = {
  command: "init [dir]",
  describe: "Write a scenario, its tables and a risk register to start from",
  builder: (yargs) =>
    yargs
      .positional("dir", {
        type: "string",
        default: ".",
        describe: "The folder to write in. A file that is already there is kept",
      })
      .options({
        deployment: {
          type: "boolean",
          describe: "Write a deployment: units with due days, ports, routes and risks, in one workbook",
        },
        ...jsonOption,
      })
      .example("$0 init my-plan --deployment", "Writes scenario.yaml, deployment.xlsx and what-if.yaml")
      .example("$0 init my-plan", "Writes scenario.yaml, fleet.csv, what-if.yaml and risks.csv"),
  async handler({ dir, deployment, json }) {
    const [{ Job }, { writeStarter }] = await Promise.all([
      import("../job.js"),
      import("../../io/outputs/starter.js"),
    ]);
    await Job.run(async (job) => {
      const { written, kept } = await writeStarter(dir, deployment ? "deployment" : "requirement");
      const typed = (name: string): string => join(dir, name).replace(/^.*[^\w./\\:-].*$/s, '"$&"');
      job.print(json, { written, kept }, () =>
        [
          ...written.map((path) => `Wrote ${path}`),
          ...kept.map((path) => `Kept ${path}, which was already there`),
          `\nNext: sealift run ${typed("scenario.yaml")} --what-if ${typed("what-if.yaml")}`,
        ].join("\n"),
      );
    });
  },
};

export default command;
