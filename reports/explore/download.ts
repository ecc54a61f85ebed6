export function download(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Lets the page's other scripts give new figures their hover and their buttons. */
export function announceFigures(root: HTMLElement): void {
  for (const figure of root.querySelectorAll("figure"))
    figure.dispatchEvent(new Event("drawn", { bubbles: true }));
}
