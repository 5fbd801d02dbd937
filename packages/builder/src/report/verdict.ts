import type { Verdict } from "../verdict/verdict.ts";
import { html, type Markup } from "./html.ts";

/** How good the voice is, and what would most improve it. */
export function verdictSection({ grade, summary, improvements, findings }: Verdict): Markup {
  const steps = html`<p>What would most improve it:</p><ol>${improvements.map((step) => html`<li>${step}</li>`)}</ol>`;
  return html`<section class="verdict ${grade}"><p><b>${summary}</b></p>${improvements.length > 0 ? steps : ""}
${findings.map((finding) => html`<p>${finding}</p>`)}</section>`;
}
