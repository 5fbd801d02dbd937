import { html, type TemplateResult } from "lit-html";
import type { App } from "../app.ts";
import { element } from "../elements.ts";
import type { Booth, Place } from "./booth.ts";
import type { Prompt } from "./prompts.ts";

const STATES = { done: "recorded", doubtful: "needs another take", waiting: "to do" } as const;

let scrolledTo: Element | null | undefined;

function stateOf({ done, takes }: Prompt): keyof typeof STATES {
  return done ? "done" : takes.some(({ deleted }) => !deleted) ? "doubtful" : "waiting";
}

/** The sentences or the messages. Only the one on show is a stop for Tab, since the arrow keys reach the others. */
export function sentenceList(app: App, booth: Booth, { prompts, index: current }: Place): TemplateResult {
  const choose = ({ target }: Event): void => {
    const row = (target as Element).closest("button");
    if (!row) return;
    void app.perform(() => booth.goTo(prompts[Number(row.value)]));
    element("booth")?.scrollIntoView({ block: "nearest" });
    element("record")?.focus({ preventScroll: true });
  };
  const rows = prompts.map(
    (prompt, index) =>
      html`<li><button type="button" value=${index} class=${stateOf(prompt)} tabindex=${index === current ? 0 : -1}
        aria-current=${index === current}><span lang=${app.state.language!}>${prompt.text}</span><span
        class="unseen">, ${STATES[stateOf(prompt)]}</span></button></li>`,
  );
  return html`<ol id="list" aria-labelledby="list-heading" @click=${choose}>${rows}</ol>`;
}

/** Scrolls the list to the line on show, once. Unlike scrollIntoView, this leaves the page itself where it is. */
export function showCurrentRow(): void {
  const list = element("list");
  const row = list?.querySelector("[aria-current=true]")?.parentElement;
  if (list && row && row !== scrolledTo) list.scrollTop = row.offsetTop - list.clientHeight / 3;
  scrolledTo = row;
}
