import type { AuctionView, Deviation, ParamsView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { whole } from "../../format.ts";
import { gauge } from "../../parts/gauge.ts";
import { badge } from "../../parts/layout.ts";
import { validatorLink } from "../../parts/links.ts";

function offence(name: string, miner: number, { count, threshold, slashed, fine }: Deviation) {
  const limit = threshold === null ? "no threshold" : `threshold ${whole(threshold)}`;
  const verdict = slashed ? badge("Slashed", "bad") : badge("Not slashed", "good");
  return gauge({
    name,
    label: html`${name} by ${validatorLink(miner, `validator ${miner}`)}`,
    reading: html`<strong>${whole(count)}</strong> <span class="muted">(${limit})</span> ${fine === "0" ? nothing : badge(`Fined ${whole(fine)}`, "bad")} ${verdict}`,
    value: count,
    mark: threshold,
    style: slashed ? "burn" : "miner",
  });
}

export function conduct({ packer, miner, ignoredCommitments, droppedReveals, fines }: AuctionView, params: ParamsView) {
  const literal = params.blame === "literal";
  const blame = literal
    ? "On this chain every missing reveal counts, even a silent bidder's."
    : "A bidder's own silence does not count.";
  return html`
    <p>
      A miner could tilt an auction by leaving bids out, so validators sign which ones they saw. Reaching a threshold
      costs it ${params.slashBps / 100}% of its stake and that block's pay. ${fines === "0" ? nothing : "It is also fined for each bid that it leaves out, even below a threshold. Fines are burnt."} ${blame}
    </p>
    ${offence("Sealed bids ignored", packer, ignoredCommitments)}
    ${droppedReveals && miner !== null ? offence(literal ? "Reveals missed" : "Reveals dropped", miner, droppedReveals) : html`<p>Reveals are counted in the next block.</p>`}`;
}
