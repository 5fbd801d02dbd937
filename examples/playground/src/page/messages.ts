import type { Warning } from "syntagm";
import { byId, html } from "./dom.ts";
import type { Span } from "./editor.ts";

/** More than this would push the drawing off the screen. */
const MAX_WARNINGS = 5;

/** What went wrong, as a user should read it. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Says what the page is doing or has done. A screen reader reads it out. */
export function showStatus(text: string): void {
  if (byId("status").textContent !== text) byId("status").textContent = text;
}

function linkTo(span: Span, select: (span: Span) => void): HTMLElement {
  const button = html("button", { type: "button", class: "link" }, "Show in the text");
  button.addEventListener("click", () => select(span));
  return button;
}

/** Says why a text cannot be spoken, with a link to the place if it has one. Half-typed markup is not worth an alarm. */
export function showFault(error: unknown, typing: boolean, select: (span: Span) => void): void {
  const { start, end } = Object(error) as Partial<Span>;
  showWarnings([], select);
  showStatus(typing ? `Not ready to speak: ${messageOf(error)}` : "");
  showError(typing ? "" : `Cannot speak: ${messageOf(error)}`);
  if (start !== undefined && end !== undefined)
    byId(typing ? "status" : "error").append(". ", linkTo({ start, end }, select));
}

/** Shows an error and brings it into view, or clears it. */
export function showError(text = ""): void {
  byId("error").textContent = text;
  if (text) byId("error").scrollIntoView({ block: "nearest" });
}

/** Lists warnings. One with a place in the text gets a button that goes there. */
export function showWarnings(warnings: readonly (Warning | string)[], select: (span: Span) => void): void {
  const items = warnings.slice(0, MAX_WARNINGS).map((warning) => {
    if (typeof warning === "string") return html("li", {}, warning);
    return html("li", {}, `${warning.message}. `, linkTo(warning, select));
  });
  if (warnings.length > MAX_WARNINGS)
    items.push(html("li", {}, `${warnings.length - MAX_WARNINGS} more are in the plan, which you can download.`));
  byId("warnings").replaceChildren(...items);
}
