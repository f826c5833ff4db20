import type { AuctionView } from "@softbid/client/views";
import { html, nothing } from "lit-html";
import { counted, sentence, whole } from "../../format.ts";
import { type Loader, MissingError } from "../../page.ts";
import { badge, card, heading } from "../../parts/layout.ts";
import { blockLink, neighbours } from "../../parts/links.ts";
import { PHASES } from "../../parts/phases.ts";
import { wholeNumber } from "../../route.ts";
import { call } from "../../rpc/call.ts";
import { bidCurves } from "./bid-curves.ts";
import { bidList } from "./bid-list.ts";
import { conduct } from "./conduct.ts";
import { money } from "./money.ts";
import { ranked } from "./ranking.ts";
import { terms } from "./terms.ts";
import { summary } from "./wording.ts";

const STEPS_DONE = { packed: 1, revealed: 2, settled: 3 };

function timeline({ height, phase, packed, bids, winners }: AuctionView) {
  const results = [counted(packed, "bid"), `${whole(bids.length)} opened`, counted(winners ?? 0, "winner")];
  const steps = PHASES.map(({ name, meaning }, step) => {
    const done = step < STEPS_DONE[phase];
    const block = `block ${whole(height + step)}`;
    return html`
      <li class=${done ? "done" : ""}>
        <h2>${name} <small>${done ? html`${results[step]} in ${blockLink(height + step, block)}` : `waits for ${block}`}</small></h2>
        <p>${meaning}</p>
      </li>`;
  });
  return html`<ol class="phases" aria-label="Progress">${steps}</ol>`;
}

export const loadAuction: Loader = async ({ id }, { params }) => {
  const height = wholeNumber(id);
  if (height === undefined) throw new MissingError("an auction is named by a block height. Give a whole number.");
  const auction = await call("auction", { height });
  const [revealing] = auction.phase === "packed" ? [] : await call("blocks", { to: height + 1, limit: 1 });
  const bids = ranked(auction.bids);
  const title = `Auction ${whole(height)}`;
  const settled = auction.phase === "settled";
  // Built once, since the status redraws the page at every block.
  const story = html`
    <p class="lead">${summary(auction)}</p>
    ${timeline(auction)}
    ${bids.length > 0 ? bidCurves(auction, bids) : nothing}
    <div class="pair">
      ${card("Where the money went", money(auction, revealing))}
      ${card("Did the miners leave bids out?", conduct(auction, params))}
    </div>`;
  const fineprint = card("Terms", terms(auction));
  return {
    title,
    changes: settled ? "never" : "with-each-block",
    view: (query, status) => html`
      ${heading(title, badge(sentence(auction.phase), settled ? "good" : "waiting"), neighbours("auction", height, status.height))}
      ${story}
      ${card("Bids", bidList(auction, bids, query))}
      ${fineprint}`,
  };
};
