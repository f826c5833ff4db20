import type { Amount, BlockSummary } from "@softbid/client/rpc";
import { html } from "lit-html";
import { counted, whole } from "../../format.ts";
import { validatorLink } from "../../parts/links.ts";
import type { Study } from "./study.ts";

/** The miner's bar and the burn's lie end to end under the fees, which also holds when either is negative. */
function waterfall({ fees, minerRevenue, burnt }: Study) {
  const [total, revenue] = [Number(fees), Number(minerRevenue)];
  const low = Math.min(0, total, revenue);
  const span = Math.max(0, total, revenue) - low || 1;
  const row = (label: string, amount: Amount | null, style: string, from: number, to: number) => {
    const width = amount === null ? 0 : Math.abs(to - from);
    const place = `margin-left: ${(100 * (Math.min(from, to) - low)) / span}%; width: ${(100 * width) / span}%`;
    return html`<div><dt>${label}</dt><dd>${whole(amount)}</dd><dd class="track" aria-hidden="true"><i class=${style} style=${place}></i></dd></div>`;
  };
  return html`
    <dl class="waterfall">
      ${row("Winners paid", fees, "fees", 0, total)}
      ${row("Miner revenue", minerRevenue, "miner", 0, revenue)}
      ${row("Burnt", burnt, "burn", revenue, total)}
    </dl>`;
}

function footnotes({ family, minerRevenue, burnt, forfeited, minerLostPay }: Study, { miner, reward }: BlockSummary) {
  return [
    minerLostPay
      ? html`${validatorLink(miner)} was slashed in the block of reveals, so it lost its reward and any revenue.`
      : html`${validatorLink(miner)} carried the reveals, and also got a block reward of ${whole(reward)}.`,
    family === "soft" &&
      minerRevenue?.startsWith("-") &&
      "Bids this far above what the chain expected make the revenue negative, and the miner bears it.",
    family === "soft" &&
      burnt?.startsWith("-") &&
      "The burn is negative because this draw collected less than the miner earned. The budget balances only on average.",
    forfeited !== null &&
      forfeited !== "0" &&
      `Bidders who never revealed lost another ${whole(forfeited)} in deposits, which were burnt.`,
  ].filter(Boolean);
}

function entryNote({ entryFees, slots }: Study): string {
  if (entryFees === "0") return "";
  return `Win or lose, the bids also paid ${whole(entryFees)} in entry fees for their ${counted(slots, "slot")}, which were burnt.`;
}

export function money(auction: Study, explanation: string) {
  const { revealing } = auction;
  if (!revealing)
    return html`<p class="empty">Deposits are locked, and no price is paid until the bids are open. ${entryNote(auction)}</p>`;
  return html`
    <p>${explanation}</p>
    ${waterfall(auction)}
    <p>${footnotes(auction, revealing).map((note) => html`${note} `)}${entryNote(auction)}</p>`;
}
