import { strToU8, zipSync } from "fflate";

const RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A row of cells: numbers, text, or the XML of a cell as it is. */
export function rowXml(cells) {
  const cellXml = (cell) => {
    if (typeof cell === "number") return `<c><v>${cell}</v></c>`;
    return cell.startsWith("<c") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  return `<row>${cells.map(cellXml).join("")}</row>`;
}

/**
 * The least that is a workbook. Each sheet is its rows' XML, by name; a name that starts with a dot is hidden.
 * `numberFormats` has the built-in format of each cell style.
 */
export function xlsx(sheets, otherParts = {}, { date1904 = false, numberFormats = [] } = {}) {
  const styles = numberFormats.map((id) => `<xf numFmtId="${id}"/>`).join("");
  const names = Object.keys(sheets);
  const each = (make) => names.map(make).join("");
  const state = (name) => (name.startsWith(".") ? "hidden" : "visible");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONSHIP}">${date1904 ? '<workbookPr date1904="1"/>' : ""}<sheets>${each(
      (name, id) => `<sheet name="${name}" state="${state(name)}" r:id="r${id}"/>`,
    )}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(
      (_, id) => `<Relationship Id="r${id}" Type="${RELATIONSHIP}/worksheet" Target="worksheets/${id}.xml"/>`,
    )}${styles && `<Relationship Id="s" Type="${RELATIONSHIP}/styles" Target="styles.xml"/>`}</Relationships>`,
    ...(styles && { "xl/styles.xml": `<styleSheet><cellXfs>${styles}</cellXfs></styleSheet>` }),
    ...otherParts,
  };
  names.forEach((name, id) => {
    parts[`xl/worksheets/${id}.xml`] = `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`;
  });
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level: 1 });
}
