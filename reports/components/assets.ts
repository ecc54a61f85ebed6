import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { strToU8, zlibSync } from "fflate";
import { packageFile } from "../../src/node/package-files.js";
import type { Briefing } from "../explore/briefing.js";
import { pack } from "../explore/packing.js";
import { html, Html } from "./html.js";

const STYLES = ["page", "content", "print"];
const SCRIPTS = ["hover", "sort", "save"];

function read(path: string): string {
  return readFileSync(packageFile(path), "utf8").replaceAll("\r\n", "\n");
}

function bundle(name: string): string {
  const path = `dist/bundles/${name}.js`;
  if (!existsSync(packageFile(path))) throw new Error(`${path} is missing. Make it with: npm run build`);
  return read(path);
}

/** Compressed text for reports/browser/unpack.ts. It is base64, so nothing in it can be taken for markup. */
function packed(id: string, text: string): Html {
  const base64 = Buffer.from(zlibSync(strToU8(text), { level: 9, mem: 12 })).toString("base64");
  return new Html(`<script type="application/octet-stream" id="${id}" data-packed>${base64}</script>`);
}

let panelCode: { panel: string; scripts: Html[] } | undefined;

/** Compressing it takes as long as drawing a small report, so that is done once. */
function packedPanelCode(): NonNullable<typeof panelCode> {
  if (panelCode) return panelCode;
  const panel = bundle("panel");
  const scripts = [packed("explore-panel", panel), packed("explore-worker", bundle("worker"))];
  return (panelCode = { panel, scripts });
}

/** The page's styles and scripts, and a policy under which the browser loads and runs nothing else. */
export function inlineAssets(explore?: Briefing): Html {
  const styles = [...STYLES, ...(explore ? ["explore"] : [])]
    .map((name) => read(`reports/styles/${name}.css`))
    .join("\n");
  const scripts = [...SCRIPTS, ...(explore ? ["unpack"] : [])].map((name) =>
    read(`dist/reports/browser/${name}.js`),
  );
  const panel = explore ? [packedPanelCode().panel] : [];
  const hashes = [...scripts, ...panel].map(
    (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  // A worker from a blob is under this same policy, so it can make no request either.
  const workers = explore ? "; worker-src blob:" : "";
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src ${hashes.join(" ")}${workers}`;
  return html`<meta http-equiv="Content-Security-Policy" content="${policy}" />
    ${new Html(`<style>${styles}</style>`)}
    ${scripts.map((script) => new Html(`<script type="module">${script}</script>`))}
    ${explore && [packedPanelCode().scripts, packed("explore-briefing", pack(explore))]}`;
}
