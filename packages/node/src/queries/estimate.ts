/** How a bid would have fared in recent auctions, had it joined them under today's terms. */
import type { Chain, Commitment, Reveal, Rules } from "@softbid/chain";
import { priceAuction, roundPrice } from "@softbid/chain";
import type { EstimateView } from "@softbid/client/rpc";
import type { Auction } from "@softbid/mechanism";
import type { History } from "./history.ts";

const RECENT_AUCTIONS = 10;
/** No older auction is taken once the sample has this many. */
const ENOUGH_SLOTS = 2000;
/** They find a bid to within a millionth of the cap. */
const SEARCH_STEPS = 20;

export interface Question {
  readonly slots: number;
  readonly tip: bigint;
}

/** Runs one piece of work when the node has time for it. */
export type Schedule = <T>(work: () => T | Promise<T>) => Promise<T>;

/** Auctions without bids are left out, unless all were: a devnet that mines on request has two for each that is used. */
async function recentAuctions(chain: Chain, history: History, schedule: Schedule): Promise<Auction[]> {
  const { rules } = chain;
  const { terms } = chain.state.ledger;
  const inputOf = (commitments: readonly Commitment[], reveals: readonly Reveal[] = []) =>
    schedule(() => priceAuction(rules, { height: chain.height, commitments, terms, censored: false }, reveals).input);
  const head = await history.durableHeight();
  const auctions: Auction[] = [];
  let slots = 0;
  for (let height = head - 1; height >= Math.max(1, head - RECENT_AUCTIONS) && slots < ENOUGH_SLOTS; height--) {
    if ((await history.store.digest(height + 1)).revealed === 0) continue;
    const [packing, revealing] = await schedule(() => history.auctionBlocks(height));
    const auction = await inputOf(packing.block.pack, revealing?.block.reveals);
    auctions.push(auction);
    slots += auction.sizes?.reduce((total, size) => total + size) ?? auction.bids.length;
  }
  return auctions.length > 0 ? auctions : [await inputOf([])];
}

function appended<List extends Float64Array | Uint32Array>(room: List, items: ArrayLike<number>, last: number): List {
  room.set(items);
  room[room.length - 1] = last;
  return room;
}

function quoteJoining({ feeRule }: Rules, auction: Auction, bid: bigint, { slots, tip }: Question) {
  const others = auction.bids.length;
  const isSized = slots > 1 || auction.sizes !== undefined;
  const { allocation, price } = feeRule.quote({
    ...auction,
    bids: appended(new Float64Array(others + 1), auction.bids, Number(bid)),
    tips: appended(new Float64Array(others + 1), auction.tips, Number(tip < bid ? tip : bid)),
    ...(isSized && { sizes: appended(new Uint32Array(others + 1).fill(1), auction.sizes ?? [], slots) }),
  });
  return { chance: allocation[others], price: price[others] };
}

/** For a bid, or for the lowest bid with a wanted chance. If even the cap falls short of that, it is for the cap. */
export async function estimate(
  chain: Chain,
  history: History,
  question: Question & ({ bid: bigint } | { chance: number }),
  schedule: Schedule,
): Promise<EstimateView> {
  const { rules } = chain;
  const auctions = await recentAuctions(chain, history, schedule);
  const estimateAt = async (bid: bigint): Promise<EstimateView> => {
    let [wins, paid] = [0, 0];
    for (const auction of auctions) {
      const { chance, price } = await schedule(() => quoteJoining(rules, auction, bid, question));
      wins += chance;
      paid += chance > 0 ? chance * price : 0;
    }
    return {
      bid: `${bid}`,
      slots: question.slots,
      chance: wins / auctions.length,
      price: `${wins > 0 ? roundPrice(paid / wins, bid) : 0n}`,
      entryFee: `${rules.params.entryFee * BigInt(question.slots)}`,
      auctions: auctions.filter(({ bids }) => bids.length > 0).length,
    };
  };
  if ("bid" in question) return estimateAt(question.bid);

  const atZero = await estimateAt(0n);
  if (atZero.chance >= question.chance) return atZero;
  let [low, high] = [0n, rules.params.maxBid];
  let best = await estimateAt(high);
  for (let step = 0; step < SEARCH_STEPS && high - low > 1n && best.chance >= question.chance; step++) {
    const middle = (low + high) / 2n;
    const found = await estimateAt(middle);
    if (found.chance >= question.chance) [high, best] = [middle, found];
    else low = middle;
  }
  return best;
}
