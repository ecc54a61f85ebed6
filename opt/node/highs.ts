import type { Highs } from "highs";

let loading: Promise<Highs> | undefined;

/** HiGHS, loaded on first use: many solves never need it. */
export function loadHighs(): Promise<Highs> {
  loading ??= import("highs").then(({ default: load }) => (load as unknown as () => Promise<Highs>)());
  return loading;
}
