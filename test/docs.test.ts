import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PICTURES } from "../scripts/picture-list.js";
import { ROOT, scratch, sealiftInProcess as sealift } from "./support/cli.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const BLOCK = /(?:<!-- file: (\S+) -->\s+)?^```(\w+)\n(.*?)^```$/gms;

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page) =>
  [...read(page).matchAll(BLOCK)].map(([, file, language, text]) => ({ file, language, text }));
const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replace(/^"|"$/g, ""));

/** A run at its default effort takes as long as all the other examples together. */
function hurried(args) {
  const isPlainRun = args[0] === "run" && !args.includes("--gap") && !args.includes("--replications");
  return isPlainRun ? [...args, "--gap", "0.3", "--replications", "20"] : args;
}

function runScript(text, folder) {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/sealift"), "junction");
  writeFileSync(join(folder, "example.mjs"), text);
  return spawnSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" });
}

const withExamples = PAGES.filter((page) =>
  blocksOf(page).some(({ language }) => ["sh", "js"].includes(language)),
);

test.each(withExamples)("the examples of %s run", async (page) => {
  const folder = scratch();
  cpSync(join(ROOT, "scenarios/starter"), folder, { recursive: true });
  for (const { file, language, text } of blocksOf(page)) {
    if (file) writeFileSync(join(folder, file), text);
    if (language === "js") expect(runScript(text, folder)).toMatchObject({ status: 0, stderr: "" });
    if (language !== "sh") continue;
    for (const line of text.trim().split("\n")) {
      const [command, ...args] = wordsOf(line.replace(/^npx /, ""));
      const { status, stderr } = await sealift(hurried(args), folder);
      expect({ command, status }, `${line}\n${stderr}`).toEqual({ command: "sealift", status: 0 });
    }
  }
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].filter(([, target, anchor]) => {
    const path = target ? join(dirname(page), target) : page;
    return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("every picture is shown, and can be drawn again", () => {
  const shown = PAGES.flatMap((page) => read(page).match(/(?<=pictures\/)[\w-]+(?=\.png)/g) ?? []);
  const kept = readdirSync(join(ROOT, "docs/pictures")).map((name) => name.replace(".png", ""));
  expect(new Set(kept)).toEqual(new Set(shown));
  expect(new Set(Object.keys(PICTURES))).toEqual(new Set(shown));
});

test("the reference names every command and option", async () => {
  const reference = read("docs/commands.md");
  const isNamed = (word) =>
    [word, word.replace("--", "--no-")].some((form) => reference.includes(`\`${form}`));
  const commands = [...(await sealift(["--help"])).stdout.matchAll(/^ {2}sealift (\w+)/gm)].map(
    ([, name]) => name,
  );
  expect(commands).toHaveLength(13);
  for (const command of commands) {
    const options = (await sealift([command, "--help"])).stdout.match(/(?<=^ {6})--(?!version)[\w-]+/gm);
    expect([command, ...options].filter((word) => !isNamed(word))).toEqual([]);
  }
});
