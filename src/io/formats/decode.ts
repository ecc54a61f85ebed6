import { isUtf8 } from "node:buffer";
import { InputError } from "../../model/errors.js";
import type { ReadOptions } from "./read-options.js";
import { quote } from "../values/words.js";

const MOST_STRAY_BYTES = 10_000;

const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

export function startsWith(bytes: Buffer, hex: string): boolean {
  return bytes.toString("hex", 0, hex.length / 2) === hex;
}

export function isZip(bytes: Buffer): boolean {
  return startsWith(bytes, "504b0304");
}

export const JSON_START = /^(\{|\[\s*[{\]])/;

/** Whether a text file opens with this pattern of ASCII characters, whatever its encoding. */
export function opensWith(bytes: Buffer, pattern: RegExp): boolean {
  return pattern.test(bytes.toString("latin1", 0, 400).replace(/[^!-~]/g, ""));
}

/** Without a mark, UTF-16 shows in the zero byte beside every ASCII character. */
function wideEncoding(bytes: Buffer): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => startsWith(bytes, mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string> {
  const { default: iconv } = await import("iconv-lite");
  return iconv.decode(bytes, encoding);
}

/** The length of the UTF-8 character beyond ASCII that starts here, or 0. */
function sequenceLength(bytes: Buffer, at: number): number {
  const length =
    bytes[at] < 0xc2 ? 0 : bytes[at] < 0xe0 ? 2 : bytes[at] < 0xf0 ? 3 : bytes[at] < 0xf5 ? 4 : 0;
  for (let next = at + 1; next < at + length; next++) if ((bytes[next] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Windows-1252, unless the text is mostly UTF-8, as when a few lines were added to it by an older program. */
async function decodeLegacy(bytes: Buffer): Promise<string> {
  const text = await decodeAs(bytes, "windows-1252");
  const strays: number[] = [];
  let characters = 0;
  for (let at = 0; at < bytes.length && strays.length <= MOST_STRAY_BYTES; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceLength(bytes, at);
    if (length === 0) strays.push(at);
    else [characters, at] = [characters + 1, at + length - 1];
  }
  if (strays.length >= Math.min(characters, MOST_STRAY_BYTES)) return text;
  // Windows-1252 has one character for each byte, so a stray's position holds in the text too.
  const pieces = strays.map(
    (at, index) => bytes.toString("utf8", index > 0 ? strays[index - 1] + 1 : 0, at) + text[at],
  );
  return pieces.join("") + bytes.toString("utf8", (strays.at(-1) ?? -1) + 1);
}

/** Text copied from a page or a chat keeps the ``` lines around it. They go, but still count as lines. */
function withoutFence(text: string): string {
  const [opening, body] = [/^```\w*(?=\n)/.exec(text)?.[0], text.trimEnd()];
  return opening && body.endsWith("\n```") ? body.slice(opening.length, -3) : text;
}

/** The word around the first character that is not ASCII, so that the user can see whether it came out right. */
function firstAccentedWord(text: string): string {
  const at = text.search(/[\u0080-\uffff]/);
  const nearby = text.slice(Math.max(0, at - 20), at + 20);
  return /[\w ]*[\u0080-\uffff][\w \u0080-\uffff]*/.exec(nearby)?.[0].trim() ?? "";
}

/** A text file's content, with every line ending in \n. */
export async function decodeText(bytes: Buffer, origin: string, options: ReadOptions = {}): Promise<string> {
  const wide = wideEncoding(bytes);
  const legacy = wide === undefined && !isUtf8(bytes);
  const body = startsWith(bytes, "efbbbf") ? bytes.subarray(3) : bytes;
  const decoded = await (wide ? decodeAs(body, wide) : legacy ? decodeLegacy(body) : body.toString("utf8"));
  if (decoded.includes("\0") || isZip(bytes)) {
    throw new InputError(`${origin}: is not a text file.`);
  }
  if (legacy) {
    options.onWarning?.(
      `${origin}: is not UTF-8, so it was read as Windows-1252. If ${quote(firstAccentedWord(decoded))} looks wrong, save the file as UTF-8.`,
    );
  }
  // DOS programs end a file with Ctrl-Z.
  const text = decoded.endsWith("\x1a") ? decoded.slice(0, -1) : decoded;
  return withoutFence(text.replace(/^\ufeff+/, "").replace(/\r{1,2}\n|\r/g, "\n"));
}
