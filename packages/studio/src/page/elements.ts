/** The page's element with this id, if it is on show. */
export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind | null {
  return document.querySelector<Kind>(`#${id}`);
}

/** Hands a file to the browser as a download. */
export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser may still be asking where to put it.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}

/** A count with its noun, as in "1 take" and "2 takes". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
