/** The panel's controls. What is typed is read as the same value would be in a file. */
import { CALENDAR_DAY, readDay } from "../../src/io/values/days.js";
import { Fault } from "../../src/io/values/problems.js";
import { readQuantity, type Quantity } from "../../src/io/values/quantities.js";
import { html, type Html } from "../components/html.js";

interface Labelled {
  key: string;
  label: string;
}

export interface Choice extends Labelled {
  options: readonly string[];
}

export interface Entry extends Labelled {
  quantity: Quantity | "day";
  initial?: number;
  /** What leaving it empty means. Without this it must be filled in. */
  blank?: string;
}

export type Field = Choice | Entry;

/** By key: the position of the option chosen, or the number typed. An entry left blank is absent. */
export type Values = Record<string, number>;

export function find<Found extends HTMLElement = HTMLElement>(
  root: ParentNode,
  selector: string,
  kind?: new () => Found,
): Found {
  const found = root.querySelector(selector);
  if (!(found instanceof (kind ?? HTMLElement))) throw new Error(`the panel has no ${selector}.`);
  return found as Found;
}

/** Only markup made by `html`, in which all text is escaped, ever enters the page. */
export function fill(element: HTMLElement, content: Html): void {
  element.innerHTML = content.markup;
}

/** `form` makes the ids distinct. */
export function fieldMarkup(form: string, field: Field): Html {
  const id = `explore-${form}-${field.key}`;
  const label = html`<label for="${id}">${field.label}</label>`;
  if ("options" in field) {
    const options = field.options.map((option) => html`<option>${option}</option>`);
    return html`<div class="field wide">
      ${label}<select id="${id}" name="${field.key}">
        ${options}
      </select>
    </div>`;
  }
  return html`<div class="field">
    ${label}
    <input
      id="${id}"
      name="${field.key}"
      value="${field.initial}"
      placeholder="${field.blank}"
      autocomplete="off"
      aria-describedby="${id}-fault"
    />
    <p class="fault" id="${id}-fault" role="alert"></p>
  </div>`;
}

function readEntry(
  { quantity, blank }: Entry,
  typed: string,
  startDate?: string,
): number | Fault | undefined {
  if (typed === "") return blank === undefined ? new Fault("is missing.") : undefined;
  return quantity === "day" ? readDay(typed, CALENDAR_DAY, { startDate }) : readQuantity(typed, quantity, {});
}

/** Null if any entry is bad. Each bad one then has its message, and the first has the focus. */
export function readFields(form: HTMLElement, fields: readonly Field[], startDate?: string): Values | null {
  const values: Values = {};
  const bad: HTMLElement[] = [];
  for (const field of fields) {
    const selector = `[name="${field.key}"]`;
    if ("options" in field) {
      values[field.key] = find(form, selector, HTMLSelectElement).selectedIndex;
      continue;
    }
    const input = find(form, selector, HTMLInputElement);
    const value = readEntry(field, input.value.trim(), startDate);
    input.setAttribute("aria-invalid", String(value instanceof Fault));
    find(form, `#${input.id}-fault`).textContent = value instanceof Fault ? `This ${value.text}` : "";
    if (value instanceof Fault) bad.push(input);
    else if (value !== undefined) values[field.key] = value;
  }
  bad.at(0)?.focus();
  return bad.length === 0 ? values : null;
}
