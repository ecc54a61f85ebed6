/** From sheets to the bytes of an XLSX file. */
import { unzipSync, zipSync } from "fflate";
import writeExcelFile from "write-excel-file/node";
import { headerRow, type Sheet, text } from "./cells.js";

/** A `banner` heads every sheet. The same sheets always give the same bytes. */
export async function toXlsx(sheets: readonly Sheet[], banner?: string): Promise<Uint8Array> {
  const above = banner ? [[text(banner, { fontWeight: "bold" })]] : [];
  const written = sheets.map(({ name, widths, header, textColumns, rows }) => {
    const top = [...above, ...(header ? [headerRow(header, textColumns)] : [])];
    return {
      sheet: name,
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: top.length,
      orientation: "landscape" as const,
      data: [...top, ...rows],
    };
  });
  const archive = await writeExcelFile(written).toBuffer();
  // The writer stamps each part with the clock.
  return zipSync(unzipSync(archive), { mtime: new Date(2000, 0, 1) });
}
