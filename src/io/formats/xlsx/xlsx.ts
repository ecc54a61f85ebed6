/** A workbook's sheets. Each is read only as far as needed, so a fault in one leaves the others usable. */
import { posix } from "node:path";
import { InputError } from "../../../model/errors.js";
import { openArchive, type ReadPart } from "./archive.js";
import type { Grid } from "../../tables/grid.js";
import { readSharedStrings } from "./rich-text.js";
import { readSheetRows, type Workbook } from "./sheet.js";
import { readStyles } from "./styles.js";
import { isTrue, visitXml } from "./xml.js";

interface Link {
  id?: string;
  /** Such as "worksheet" or "styles". */
  kind?: string;
  part: string;
}

async function linksOf(part: string, read: ReadPart): Promise<Link[]> {
  const folder = posix.dirname(part);
  const xml = await read(posix.join(folder, "_rels", `${posix.basename(part)}.rels`));
  const links: Link[] = [];
  if (xml === undefined) return links;
  visitXml(xml, {
    open: (name, attribute) => {
      if (name !== "Relationship") return;
      const target = posix.resolve("/", folder, attribute("Target") ?? "").slice(1);
      links.push({ id: attribute("Id"), kind: attribute("Type")?.split("/").at(-1), part: target });
    },
  });
  return links;
}

async function readLookups(
  links: readonly Link[],
  read: ReadPart,
  path: string,
): Promise<Pick<Workbook, "strings" | "styles">> {
  const partOf = (wanted: string): Promise<string | undefined> =>
    read(links.find(({ kind }) => kind === wanted)?.part ?? `xl/${wanted}.xml`);
  const [strings, styles] = [await partOf("sharedStrings"), await partOf("styles")];
  return {
    strings: strings ? readSharedStrings(strings, path) : [],
    styles: styles ? readStyles(styles) : [],
  };
}

/** Whatever the ZIP or XML reader throws is a fault of the file. */
async function guarded<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as Error).message.slice(0, 100);
    throw new InputError(`${path}: is a damaged workbook (${cause}). Open it in Excel and save it again.`);
  }
}

async function readGrids(bytes: Buffer, path: string): Promise<Grid[]> {
  const read = await openArchive(bytes, path);
  const main =
    (await linksOf("", read)).find(({ kind }) => kind === "officeDocument")?.part ?? "xl/workbook.xml";
  const xml = main.endsWith(".bin") ? undefined : await read(main);
  if (xml === undefined || !/<(\w+:)?workbook\b/.test(xml)) {
    throw new InputError(`${path}: is not an XLSX workbook. Save it as .xlsx or .csv.`);
  }
  const links = await linksOf(main, read);
  const parts = new Map(links.filter(({ kind }) => kind === "worksheet").map(({ id, part }) => [id, part]));
  const workbook: Workbook = {
    ...(await readLookups(links, read, path)),
    from1904: false,
    uncalculated: false,
  };
  const grids: Grid[] = [];
  visitXml(xml, {
    open: (name, attribute) => {
      if (name === "workbookPr") workbook.from1904 ||= isTrue(attribute("date1904"));
      if (name === "calcPr") workbook.uncalculated = isTrue(attribute("fullCalcOnLoad"));
      const part = name === "sheet" ? parts.get(attribute("id")) : undefined;
      if (part === undefined) return;
      parts.delete(attribute("id"));
      const sheet = attribute("name") ?? "";
      const origin = `${path}#${sheet}`;
      const rows: Grid["rows"] = (count) =>
        guarded(path, async () => readSheetRows((await read(part)) ?? "", workbook, count, origin));
      grids.push({ origin, sheet, hidden: /hidden/i.test(attribute("state") ?? ""), rows });
    },
  });
  return grids.sort((a, b) => Number(a.hidden) - Number(b.hidden));
}

/** The sheets in their order, with hidden ones last. */
export function workbookGrids(bytes: Buffer, path: string): Promise<Grid[]> {
  return guarded(path, () => readGrids(bytes, path));
}
