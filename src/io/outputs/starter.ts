/** The files that `sealift init` gives a new user. */
import { lstat, readFile } from "node:fs/promises";
import { isAbsolute, join, parse, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../node/package-files.js";
import { type OutputFile, writeOutputs } from "./output.js";

const NAMES = ["scenario.yaml", "fleet.csv", "what-if.yaml"];

/** The comment by which editors find a YAML file's schema, without a network. */
function schemaComment(name: string, folder: string): string {
  const schema = packageFile(`schemas/${parse(name).name}.schema.json`);
  const [near, url] = [relative(folder, schema), pathToFileURL(schema).href];
  const address = !isAbsolute(near) && /^[\w./\\@-]+$/.test(near) ? near.replaceAll(sep, "/") : url;
  return `# yaml-language-server: $schema=${address.length < url.length ? address : url}\n`;
}

/** Writes each starter file that the folder does not have already. Returns the paths written and those kept. */
export async function writeStarter(folder: string): Promise<{ written: string[]; kept: string[] }> {
  const files: OutputFile[] = [];
  const kept: string[] = [];
  for (const name of NAMES) {
    const path = join(folder, name);
    if (await lstat(path).catch(() => undefined)) {
      kept.push(path);
      continue;
    }
    const content = await readFile(packageFile(`scenarios/starter/${name}`), "utf8");
    files.push({ path, content: name.endsWith(".yaml") ? schemaComment(name, folder) + content : content });
  }
  await writeOutputs(files, new Set());
  return { written: files.map(({ path }) => path), kept };
}
