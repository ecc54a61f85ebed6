import { constants, crc32, inflateRawSync } from "node:zlib";
import yauzl from "yauzl";
import { LIMITS } from "../../../model/limits.js";
import { overLimit } from "../../values/problems.js";
import { READ_LIMITS } from "../read-options.js";

/** The text of a part of a workbook, or undefined if it has no such part. */
export type ReadPart = (name: string) => Promise<string | undefined>;

/** Opens a workbook's ZIP. A part is unpacked when asked for, and never beyond the size that it declares. */
export async function openArchive(bytes: Buffer, origin: string): Promise<ReadPart> {
  const zip = await yauzl.fromBufferPromise(bytes);
  if (zip.entryCount > READ_LIMITS.workbookParts) throw overLimit(origin, READ_LIMITS.workbookParts, "parts");
  const entries = new Map<string, yauzl.Entry>();
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    entries.set(entry.fileName.toLowerCase(), entry);
    size += entry.uncompressedSize;
  }
  if (size > LIMITS.unpackedWorkbookBytes) {
    throw overLimit(origin, LIMITS.unpackedWorkbookBytes, "bytes once unpacked");
  }
  const unpack: ReadPart = async (name) => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return undefined;
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const content = inflate(bytes.subarray(fileDataStart, fileDataStart + entry.compressedSize), entry);
    if (content.length !== entry.uncompressedSize || crc32(content) !== entry.crc32)
      throw new Error(`${name} fails its checksum`);
    return decodeXml(content);
  };
  // A sheet is asked for twice in a row: for its header, then for its rows.
  let last: { name: string; text: Promise<string | undefined> } | undefined;
  return (name) => (last = last?.name === name ? last : { name, text: unpack(name) }).text;
}

/** XML is in UTF-8 or UTF-16, and starts with a byte-order mark or with "<". */
function decodeXml(content: Buffer): string {
  if (content[0] === 0xfe || content[0] === 0) return Buffer.from(content).swap16().toString("utf16le");
  return content.toString(content[0] === 0xff || content[1] === 0 ? "utf16le" : "utf8");
}

/** In one piece, since a stream of small ones is slow. */
function inflate(packed: Buffer, { compressionMethod, uncompressedSize }: yauzl.Entry): Buffer {
  if (compressionMethod === 0) return packed;
  const room = uncompressedSize + constants.Z_MIN_CHUNK;
  return inflateRawSync(packed, { chunkSize: room, maxOutputLength: room });
}
