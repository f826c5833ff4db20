import type { StatusView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { whole } from "../../format.ts";
import { call } from "../../node.ts";
import type { Loader } from "../../page.ts";
import { blockTable } from "../../parts/blocks.ts";
import { card, figures, heading } from "../../parts/layout.ts";
import { href } from "../../route.ts";
import { familyOf, levelFromQueue } from "../../rules.ts";
import { erasBetween } from "./eras.ts";
import { moneyOverTime } from "./money-over-time.ts";
import { pipeline } from "./pipeline.ts";

const BLOCKS_PLOTTED = 100;
const BLOCKS_LISTED = 8;

function miningNote({ manual, devnet }: StatusView) {
  if (devnet?.mining === "auto")
    return html`<p class="note">Blocks come only while a bid is open. Run <code>softbid send</code> to make some.</p>`;
  return manual
    ? html`<p class="note">Blocks come only on request. Run <code>softbid mine</code> to make one.</p>`
    : nothing;
}

const headline = ({ height, validators, pending, standing, maxSlots, params }: StatusView) =>
  figures(
    ["Height", whole(height)],
    ["Fee rule", levelFromQueue(params) ? html`<a href=${href("backlog")}>${params.mechanism}</a>` : params.mechanism],
    ["Slots per block", whole(params.blockSize)],
    [maxSlots > 1 ? "Bid cap per slot" : "Bid cap", whole(params.maxBid)],
    Number(params.entryFee) > 0 && ["Entry fee per slot", whole(params.entryFee)],
    ["Validators", whole(validators)],
    ["Waiting bids", whole(pending)],
    Boolean(params.maxPatience) && ["Standing bids", html`<a href=${href("queue")}>${whole(standing)}</a>`],
  );

export const loadHome: Loader = async (_route, { height }) => {
  const blocks = await call("blocks", { to: height, limit: BLOCKS_PLOTTED });
  const settlements = blocks.flatMap(({ settled }) => settled ?? []);
  const eras = settlements.length > 0 ? await erasBetween(settlements[0].auction, height - 2) : [];
  const example = settlements.findLast(({ bids }) => bids > 0);
  const tour =
    example &&
    html`<a class="button primary steps" href=${href("auction", example.auction)}>See how an auction works</a>`;
  return {
    title: "Live chain",
    changes: "with-each-block",
    view: (_query, status) => html`
      ${heading("Live chain", nothing, tour)}
      <p class="lead">Transfers bid for slots in a block. An auction takes three blocks, so each block moves three auctions one step on.</p>
      ${miningNote(status)}
      ${headline(status)}
      ${pipeline(blocks, familyOf(status.params))}
      ${card("Fees, miner revenue and burn", moneyOverTime(settlements, eras))}
      ${card("Latest blocks", blockTable(blocks.slice(-BLOCKS_LISTED)))}`,
  };
};
