import type { BlockSummary } from "@softbid/client/rpc";
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { counted, whole } from "../../format.ts";
import { phasesOf } from "../../parts/phases.ts";
import { href } from "../../route.ts";
import type { Family } from "../../rules.ts";

/** `progress` counts the bids that passed the step, out of all that were packed. */
function ticket(auction: number, progress: number, packed: number, text: string) {
  const content = html`
    <div class="ticket-body">
      <strong>Auction ${whole(auction)}</strong>
      <span>${text}</span>
      <span class="track"><i style="width: ${packed && (100 * progress) / packed}%"></i></span>
    </div>`;
  // Only the content is replaced, which replays its slide and leaves the focus on the link.
  return html`<a class="ticket" href=${href("auction", auction)}>${keyed(auction, content)}</a>`;
}

/** What the latest block did for each of its three auctions. */
export function pipeline(blocks: readonly BlockSummary[], family: Family) {
  const [head, parent, grandparent] = blocks.slice(-3).reverse();
  const settled = head?.settled;
  const tickets = [
    head && ticket(head.height, head.packed, head.packed, counted(head.packed, "sealed bid")),
    parent &&
      ticket(parent.height, head.revealed, parent.packed, `${whole(head.revealed)} of ${whole(parent.packed)} opened`),
    settled &&
      ticket(
        settled.auction,
        settled.winners,
        grandparent.packed + parent.standing,
        `${counted(settled.winners, "winner")} paid ${whole(settled.fees)}`,
      ),
  ];
  return html`
    <ol class="phases" aria-label="Open auctions">
      ${phasesOf(family).map(
        ({ name, meaning }, step) => html`
          <li class="done">
            <h2>${name}</h2>
            <p>${meaning}</p>
            ${tickets[step] ?? html`<div class="ticket vacant">No auction has got this far</div>`}
          </li>`,
      )}
    </ol>`;
}
