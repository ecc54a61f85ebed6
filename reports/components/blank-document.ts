import { createRequire } from "node:module";
import type * as jsdom from "jsdom";

/**
 * As it loads, jsdom's HTTP client looks at the global `Headers`, and that starts Node's own client. Charts fetch
 * nothing, and that client's WebAssembly reserves 10 GB of address space, which ends the process under `ulimit -v`.
 */
function loadJsdom(): typeof jsdom {
  const headers = Object.getOwnPropertyDescriptor(globalThis, "Headers");
  Reflect.deleteProperty(globalThis, "Headers");
  try {
    return createRequire(import.meta.url)("jsdom") as typeof jsdom;
  } finally {
    if (headers) Object.defineProperty(globalThis, "Headers", headers);
  }
}

/** The document in which D3 makes the charts' elements. */
export const blankDocument: Document = new (loadJsdom().JSDOM)("").window.document;
