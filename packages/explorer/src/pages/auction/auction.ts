import type { ParamsView, StatusView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { counted, sentence, whole } from "../../format.ts";
import { call } from "../../node.ts";
import { type Loader, MissingError } from "../../page.ts";
import { badge, card, heading } from "../../parts/layout.ts";
import { blockLink, neighbours } from "../../parts/links.ts";
import { phasesOf } from "../../parts/phases.ts";
import { wholeNumber } from "../../route.ts";
import { bidCurves } from "./bid-curves.ts";
import { bidList } from "./bid-list.ts";
import { conduct } from "./conduct.ts";
import { fullness } from "./fullness.ts";
import { money } from "./money.ts";
import { plateauStanding } from "./plateau/standing.ts";
import { Repricer } from "./repricing/repricer.ts";
import { pricingOf } from "./repricing/repricing.ts";
import { type Study, studyOf } from "./study.ts";
import { terms } from "./terms.ts";
import { explain, summary } from "./wording.ts";

const STEPS_DONE = { packed: 1, revealed: 2, settled: 3 };

function timeline({ height, phase, packed, bids, winners, family, standing }: Study) {
  const opened = `${whole(bids.length - (standing ?? 0))} opened${standing ? ` and ${whole(standing)} standing` : ""}`;
  const results = [counted(packed, "bid"), opened, counted(winners ?? 0, "winner")];
  const steps = phasesOf(family).map(({ name, meaning }, step) => {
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

/** All that neither the URL's query nor a new block changes. */
function fixedParts(auction: Study, params: ParamsView, { rulesVersion }: StatusView) {
  const { family, sized } = auction;
  const opened = auction.bids.length > 0;
  const words = explain(auction);
  const repricer = opened && family !== "own" ? new Repricer(pricingOf(auction, rulesVersion)) : undefined;
  const fineprint = card("Terms", terms(auction, repricer));
  const story = html`
    <p class="lead">${summary(auction)}</p>
    ${timeline(auction)}
    ${opened && family === "plateau" ? plateauStanding(auction) : nothing}
    ${opened ? bidCurves(auction, words, repricer) : nothing}
    ${sized ? card("How full the block is", fullness(auction)) : nothing}
    <div class="pair">
      ${card("Where the money went", money(auction, words.revenue))}
      ${card("Did the miners leave bids out?", conduct(auction, params))}
    </div>`;
  return { story, fineprint };
}

export const loadAuction: Loader = async ({ id }) => {
  const height = wholeNumber(id);
  if (height === undefined) throw new MissingError("an auction is named by a block height. Give a whole number.");
  const view = await call("auction", { height });
  const [revealing] = view.phase === "packed" ? [] : await call("blocks", { to: height + 1, limit: 1 });
  const { params } = await call("params", { height });
  const auction = studyOf(view, params, revealing);
  const title = `Auction ${whole(height)}`;
  const settled = auction.phase === "settled";
  // Built when first shown, so that a load which was overtaken starts no thread.
  let fixed: ReturnType<typeof fixedParts> | undefined;
  return {
    title,
    changes: settled ? "never" : "with-each-block",
    view(query, status) {
      fixed ??= fixedParts(auction, params, status);
      return html`
        ${heading(title, badge(sentence(auction.phase), settled ? "good" : "waiting"), neighbours("auction", height, status))}
        ${fixed.story}
        ${card("Bids", bidList(auction, query))}
        ${fixed.fineprint}`;
    },
  };
};
