import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packageFile } from "../node/package-files.js";
import { RESULTS_FORMAT_VERSION, type ResultsHeader } from "../results/document.js";

function versionIn(manifest: string): string {
  return (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version;
}

export function resultsHeader(warnings: string[] = []): ResultsHeader {
  const highsBuild = dirname(createRequire(import.meta.url).resolve("highs"));
  const versions = {
    sealift: versionIn(packageFile("package.json")),
    highs: versionIn(join(highsBuild, "..", "package.json")),
    node: process.versions.node,
  };
  return { formatVersion: RESULTS_FORMAT_VERSION, provenance: { versions }, warnings };
}
