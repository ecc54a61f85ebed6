/**
 * Starts the what-if panel. Its code and data are held compressed, so that the report stays small enough to mail.
 * The page's policy names the code by its hash, like any other script.
 */
async function unpack(element: Element): Promise<void> {
  const bytes = Uint8Array.from(atob(element.textContent), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  element.textContent = await new Response(stream).text();
}

await Promise.all(Array.from(document.querySelectorAll("script[data-packed]"), unpack));
const code = document.querySelector("#explore-panel")?.textContent;
document.head.append(Object.assign(document.createElement("script"), { textContent: code }));
