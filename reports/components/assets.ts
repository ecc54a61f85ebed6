import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packageFile } from "../../src/node/package-files.js";
import { html, Html } from "./html.js";

const STYLES = ["page", "content", "print"];
const SCRIPTS = ["hover", "sort", "save"];

function read(path: string): string {
  return readFileSync(packageFile(path), "utf8").replaceAll("\r\n", "\n");
}

/** The page's styles and scripts, and a policy under which the browser loads and runs nothing else. */
export function inlineAssets(): Html {
  const styles = STYLES.map((name) => read(`reports/styles/${name}.css`)).join("\n");
  const scripts = SCRIPTS.map((name) => read(`dist/reports/browser/${name}.js`));
  const hashes = scripts.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src ${hashes.join(" ")}`;
  return html`<meta http-equiv="Content-Security-Policy" content="${policy}" />
    ${new Html(`<style>${styles}</style>`)}
    ${scripts.map((script) => new Html(`<script type="module">${script}</script>`))}`;
}
