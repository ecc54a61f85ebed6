/** The files that `sealift init` gives a new user. */
import { lstat, readFile } from "node:fs/promises";
import { isAbsolute, join, parse, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../node/package-files.js";
import { type OutputFile, writeOutputs } from "./output.js";

const STARTERS = {
  requirement: {
    source: "scenarios/starter",
    names: ["scenario.yaml", "fleet.csv", "what-if.yaml", "risks.csv"],
  },
  deployment: {
    source: "scenarios/starter-deployment",
    names: ["scenario.yaml", "deployment.xlsx", "what-if.yaml"],
  },
};

/** The comment by which editors find a YAML file's schema, without a network. */
function schemaComment(name: string, folder: string): string {
  const schema = packageFile(`schemas/${parse(name).name}.schema.json`);
  const [near, url] = [relative(folder, schema), pathToFileURL(schema).href];
  const address = !isAbsolute(near) && /^[\w./\\@-]+$/.test(near) ? near.replaceAll(sep, "/") : url;
  return `# yaml-language-server: $schema=${address.length < url.length ? address : url}\n`;
}

async function contentOf(name: string, source: string, folder: string): Promise<OutputFile["content"]> {
  if (name.endsWith(".xlsx")) return (await import("./workbook/starter-workbook.js")).starterWorkbook(source);
  const content = await readFile(packageFile(`${source}/${name}`), "utf8");
  return name.endsWith(".yaml") ? schemaComment(name, folder) + content : content;
}

/** Writes each starter file that the folder does not have already. Returns the paths written and those kept. */
export async function writeStarter(
  folder: string,
  kind: keyof typeof STARTERS = "requirement",
): Promise<{ written: string[]; kept: string[] }> {
  const { source, names } = STARTERS[kind];
  const files: OutputFile[] = [];
  const kept: string[] = [];
  for (const name of names) {
    const path = join(folder, name);
    if (await lstat(path).catch(() => undefined)) kept.push(path);
    else files.push({ path, content: await contentOf(name, source, folder) });
  }
  await writeOutputs(files, new Set());
  return { written: files.map(({ path }) => path), kept };
}
