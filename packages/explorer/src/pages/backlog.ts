import { type Auction, ruleNamed, sum } from "@softbid/mechanism";
import { html, render } from "lit-html";
import { percent, UNKNOWN, whole } from "../format.ts";
import type { Loader } from "../page.ts";
import { card, figures, heading } from "../parts/layout.ts";
import { table } from "../parts/table.ts";
import { href } from "../route.ts";

const rule = ruleNamed("backlog");
const MARKET = { k: 2, maxBid: 100, tick: 1 };
const HELD = 3;
const NAMES = ["Held A", "Held B", "Held C", "New D", "New E"];

function priced(amounts: readonly number[]) {
  const terms = rule.initialTerms(MARKET, {});
  const bids = Float64Array.from(amounts);
  const standing = Uint32Array.from(amounts, (_, at) => (at < HELD ? terms.hold : 0));
  const auction: Auction = { ...MARKET, terms, bids, tips: bids, standing };
  const { allocation, price, minerRevenue } = rule.quote(auction);
  const fees = Math.round(sum(allocation.map((chance, at) => chance * price[at])));
  return { level: rule.termsOf?.(auction).level ?? 0, allocation, price, minerRevenue, fees };
}

/** Five bids to move, priced by the rule itself. It redraws itself. */
function example(): HTMLElement {
  const host = document.createElement("div");
  const amounts = [60, 50, 40, 90, 55];
  const slider = (at: number) => html`
    <input type="range" max=${MARKET.maxBid} .value=${`${amounts[at]}`} aria-label=${NAMES[at]}
      @input=${({ target }: Event) => {
        amounts[at] = (target as HTMLInputElement).valueAsNumber;
        draw();
      }} />`;

  function draw(): void {
    const { level, allocation, price, minerRevenue, fees } = priced(amounts);
    const bids = table({
      rows: [...NAMES.keys()],
      key: (at) => at,
      empty: "",
      columns: [
        { label: "Bidder", cell: (at) => NAMES[at] },
        { label: "Move it", cell: slider },
        { label: "Bid", cell: (at) => amounts[at], numeric: true },
        { label: "Chance", cell: (at) => percent(allocation[at]), numeric: true },
        { label: "Price", cell: (at) => (allocation[at] > 0 ? price[at] : UNKNOWN), numeric: true },
      ],
    });
    const money = figures(
      ["Level P", whole(level)],
      ["Winners pay", whole(fees)],
      ["Miner gets", whole(minerRevenue)],
      ["Burnt", whole(fees - minerRevenue)],
    );
    render(html`${bids}${money}`, host);
  }

  host.className = "example";
  draw();
  return host;
}

export const loadBacklog: Loader = async () => {
  const sandbox = example();
  const { hold } = rule.initialTerms(MARKET, {});
  return {
    title: "The backlog rule",
    changes: "never",
    view: () => html`
      ${heading("The backlog rule")}
      <p class="lead">
        A miner who is paid out of an auction's own bids can gain by faking some. This rule sets the miner's pay from
        <a href=${href("queue")}>the queue</a> instead: bids that already stand, and that nobody can drop or change.
      </p>
      ${card(
        "Try it, with two slots",
        html`<p>
          The highest bids win, and pay the best losing bid. For each slot the miner gets the level P: the best losing bid
          if only the held bids took part. A held bid is a standing one with enough auctions left, ${hold} by default.
          Move a new bid, and the winners' price changes but the miner's pay does not.
        </p>${sandbox}`,
      )}
      <div class="pair">
        ${card(
          "What it promises, within one auction",
          html`
            <p>Bidding one's value is best, whatever one knows of the other bids.</p>
            <p>The miner and one user gain nothing by changing that user's bid.</p>
            <p>The miner gains nothing from fake or dropped bids. Only a fine stops it from dropping a friend's rival.</p>`,
        )}
        ${card(
          "What it does not",
          html`
            <p>Without patient users there is no queue, and the miner gets only the block reward.</p>
            <p>A user who can wait gains by bidding low, as under every rule.</p>
            <p>A sole miner, or all of them together, can plant losing bids to raise later levels.</p>`,
        )}
      </div>`,
  };
};
