/** Sorts a table by the column whose heading is pressed. Cells that do not apply go last either way. */
const collator = new Intl.Collator("en", { numeric: true });

function keyOf(cell: HTMLTableCellElement): string | number | null {
  if (cell.dataset.value !== undefined) return Number(cell.dataset.value);
  if (cell.querySelector(".none")) return null;
  const text = cell.textContent.trim();
  if (cell.classList.contains("text")) return text;
  const number = parseFloat(text.replaceAll(",", ""));
  return Number.isNaN(number) ? null : number;
}

function sortBy(table: HTMLTableElement, heading: HTMLTableCellElement): void {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of table.querySelectorAll("[aria-sort]")) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction === 1 ? "ascending" : "descending");

  const rows = Array.from(table.tBodies[0].rows, (row) => ({
    row,
    key: keyOf(row.cells[heading.cellIndex]),
  }));
  rows.sort(({ key: a }, { key: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return (
      direction * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(`${a}`, `${b}`))
    );
  });
  for (const { row } of rows) table.tBodies[0].append(row);
}

for (const table of document.querySelectorAll<HTMLTableElement>("table.sortable")) {
  for (const heading of table.rows[0].cells) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    button.addEventListener("click", () => sortBy(table, heading));
    heading.append(button);
  }
}
