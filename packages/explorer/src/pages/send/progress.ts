import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { counted, percent, sentence, whole } from "../../format.ts";
import { shownTotal, statusBadge, storyOf } from "../../parts/bids.ts";
import { auctionLink, transactionLink } from "../../parts/links.ts";
import type { Sent } from "./outbox.ts";

function steps({ seen }: Sent) {
  const step = (name: string, result: unknown) =>
    html`<li class=${result ? "done" : ""}><h2>${name} <small>${result || nothing}</small></h2></li>`;
  const priced = seen?.allocation != null && `chance ${percent(seen.allocation)}, price ${shownTotal(seen)}`;
  return html`
    <ol class="phases" aria-label="Progress">
      ${step("Commit", seen?.auction != null && html`packed in ${auctionLink(seen.auction, `auction ${whole(seen.auction)}`)}`)}
      ${step("Reveal", priced)}
      ${step("Draw", seen?.settled && `paid ${whole(seen.paid)}${seen.waited ? `, after ${counted(seen.waited, "lost auction")}` : ""}`)}
    </ol>`;
}

function progress(sent: Sent) {
  const { id, seen, failure } = sent;
  const story = failure ? html`<strong>${sentence(failure)}</strong>` : storyOf(seen?.status ?? "pending");
  return html`
    <li class="sent">
      <p>${transactionLink(id)} ${failure ? nothing : statusBadge(seen?.status ?? "pending")} ${story}</p>
      ${steps(sent)}
    </li>`;
}

export const progressList = (sent: readonly Sent[]) =>
  sent.length === 0
    ? html`<p class="empty">A bid that you send shows here, as it goes through commit, reveal and draw.</p>`
    : html`<ul aria-live="polite">${repeat(sent, ({ id }) => id, progress)}</ul>`;
