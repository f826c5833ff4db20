/** A bid's chance, price and wait: in recent auctions under today's terms, or, where bids stand, in a forecast. */
import type { Chain, Commitment, Reveal, Rules } from "@softbid/chain";
import { maxSlotsOf, priceAuction, roundPrice } from "@softbid/chain";
import type { EstimateView } from "@softbid/client/rpc";
import type { Auction } from "@softbid/mechanism";
import { unlessPruned } from "../store/errors.ts";
import { type Forecast, forecast, type Schedule } from "./forecast.ts";
import type { History } from "./history.ts";

const RECENT_AUCTIONS = 10;
/** No older auction is taken once the sample has this many. */
const ENOUGH_SLOTS = 2000;
/** They find a bid to within a millionth of the cap. */
const SEARCH_STEPS = 20;
const NEGLIGIBLE = 1e-17;
const LONG_WAIT_SHARE = 0.9;

export interface Question {
  readonly slots: number;
  readonly tip: bigint;
  readonly patience: number;
}

interface Joined {
  readonly chance: number;
  readonly price: number;
}

/** Auctions without bids are left out, unless all were: a devnet that mines on request has two for each that is used. */
async function hindsight(chain: Chain, history: History, schedule: Schedule): Promise<Forecast> {
  const { rules } = chain;
  const { terms } = chain.state.ledger;
  const maxSlots = maxSlotsOf(rules);
  const inputOf = (commitments: readonly Commitment[], reveals: readonly Reveal[] = []) => {
    // Earlier parameters may have allowed larger bids.
    const fitting = reveals.filter(({ position }) => commitments[position].slots <= maxSlots);
    return schedule(
      () => priceAuction(rules, { height: chain.height, commitments, terms, censored: false }, fitting).input,
    );
  };
  const head = await history.durableHeight();
  const auctions: Auction[] = [];
  let slots = 0;
  for (let height = head - 1; height >= Math.max(1, head - RECENT_AUCTIONS) && slots < ENOUGH_SLOTS; height--) {
    if ((await unlessPruned(history.store.digest(height + 1)))?.revealed === 0) continue;
    const blocks = await schedule(() => unlessPruned(history.auctionBlocks(height)));
    if (!blocks) break;
    const [packing, revealing] = blocks;
    const auction = await inputOf(packing.block.pack, revealing?.block.reveals);
    auctions.push(auction);
    slots += auction.sizes?.reduce((total, size) => total + size) ?? auction.bids.length;
  }
  const futures = (auctions.length > 0 ? auctions : [await inputOf([])]).map((auction) => [auction]);
  return { futures, auctions: auctions.length };
}

function appended<List extends Float64Array | Uint32Array>(room: List, items: ArrayLike<number>, last: number): List {
  room.set(items);
  room[room.length - 1] = last;
  return room;
}

function quoteJoining({ feeRule }: Rules, auction: Auction, bid: bigint, { slots, tip }: Question): Joined {
  const others = auction.bids.length;
  const isSized = slots > 1 || auction.sizes !== undefined;
  const { allocation, price } = feeRule.quote({
    ...auction,
    bids: appended(new Float64Array(others + 1), auction.bids, Number(bid)),
    tips: appended(new Float64Array(others + 1), auction.tips, Number(tip < bid ? tip : bid)),
    ...(isSized && { sizes: appended(new Uint32Array(others + 1).fill(1), auction.sizes ?? [], slots) }),
    ...(auction.standing && { standing: appended(new Uint32Array(others + 1), auction.standing, 0) }),
  });
  return { chance: allocation[others], price: price[others] };
}

function waitsOf(winsAfter: Float64Array, wins: number): Pick<EstimateView, "wait" | "longWait"> {
  if (wins === 0) return { wait: null, longWait: null };
  let longWait = 0;
  for (let covered = winsAfter[0]; covered < LONG_WAIT_SHARE * wins; ) covered += winsAfter[++longWait];
  return { wait: winsAfter.reduce((total, share, waited) => total + share * waited, 0) / wins, longWait };
}

/** For a bid, or for the lowest bid with a wanted chance. If even the cap falls short of that, it is for the cap. */
export async function estimate(
  chain: Chain,
  history: History,
  question: Question & ({ bid: bigint } | { chance: number }),
  schedule: Schedule,
): Promise<EstimateView> {
  const { rules } = chain;
  const { slots, patience } = question;
  const hasQueue = patience > 0 || chain.state.ledger.queue.length > 0;
  const { futures, auctions } = await (hasQueue
    ? forecast(chain, history, patience, schedule)
    : hindsight(chain, history, schedule));
  const estimateAt = async (bid: bigint): Promise<EstimateView> => {
    const winsAfter = new Float64Array(patience + 1);
    let paid = 0;
    for (const future of futures) {
      const quotes: Joined[] = [];
      for (let waited = 0, open = 1; waited <= patience && open > NEGLIGIBLE; waited++) {
        // Past its end, a future is taken to repeat its second half.
        quotes[waited] = future[waited]
          ? await schedule(() => quoteJoining(rules, future[waited], bid, question))
          : quotes[waited - Math.ceil(future.length / 2)];
        const { chance, price } = quotes[waited];
        winsAfter[waited] += open * chance;
        paid += chance > 0 ? open * chance * price : 0;
        open *= 1 - chance;
      }
    }
    const wins = winsAfter.reduce((total, share) => total + share);
    return {
      bid: `${bid}`,
      slots,
      patience,
      chance: Math.min(1, wins / futures.length),
      ...waitsOf(winsAfter, wins),
      price: `${wins > 0 ? roundPrice(paid / wins, bid) : 0n}`,
      entryFee: `${rules.params.entryFee * BigInt(slots)}`,
      auctions,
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
