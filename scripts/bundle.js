// Bundles the what-if panel for the browser, from the same compiled code that the commands run. `npm run build` calls it.
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const CREDITS = {
  panel: "Holds parts of D3: copyright Mike Bostock, ISC licence.",
  worker: "Holds seedrandom (copyright David Bau) and jStat (copyright jStat), both under the MIT licence.",
};

/** A browser has a document of its own to draw in, and seedrandom's Node-only entropy is never asked for. */
const STAND_INS = [
  [/\/blank-document\.js$/, "export const blankDocument = document;"],
  [/^crypto$/, ""],
];

const standIns = {
  name: "stand-ins",
  resolveId(source) {
    const index = STAND_INS.findIndex(([pattern]) => pattern.test(source));
    return index < 0 ? null : `\0stand-in:${index}`;
  },
  load: (id) => (id.startsWith("\0stand-in:") ? STAND_INS[id.split(":")[1]][1] : null),
};

for (const [name, credit] of Object.entries(CREDITS)) {
  await build({
    input: inPackage(`dist/reports/explore/${name}.js`),
    platform: "browser",
    plugins: [standIns],
    treeshake: { moduleSideEffects: false },
    // An import that a browser cannot meet is only a warning otherwise.
    onLog: (level, log, handle) => handle(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
    output: {
      file: inPackage(`dist/bundles/${name}.js`),
      format: "iife",
      minify: true,
      postBanner: `/* ${credit} */`,
    },
  });
}
