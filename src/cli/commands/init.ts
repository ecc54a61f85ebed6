import { join } from "node:path";
import type { CommandModule } from "yargs";
import { jsonOption } from "../options.js";

interface Flags {
  dir: string;
  json: boolean | undefined;
}

const command: CommandModule<object, Flags> = {
  command: "init [dir]",
  describe: "Write a scenario, a fleet table and a what-if to start from",
  builder: (yargs) =>
    yargs
      .positional("dir", {
        type: "string",
        default: ".",
        describe: "The folder to write in. A file that is already there is kept",
      })
      .options(jsonOption)
      .example("$0 init my-plan", "Writes scenario.yaml, fleet.csv and what-if.yaml in my-plan"),
  async handler({ dir, json }) {
    const [{ Job }, { writeStarter }] = await Promise.all([
      import("../job.js"),
      import("../../io/outputs/starter.js"),
    ]);
    await Job.run(async (job) => {
      const { written, kept } = await writeStarter(dir);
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
