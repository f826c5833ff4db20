/** What the coming auctions may look like: today's queue, and new bids like those of recent packs. */
import { auctionsLeft, type Chain, maxSlotsOf, type Rules } from "@softbid/chain";
import { sha256, uint32Hex } from "@softbid/crypto";
import type { Auction, Terms } from "@softbid/mechanism";
import { unlessPruned } from "../store/errors.ts";
import type { History } from "./history.ts";

const RECENT_AUCTIONS = 32;
/** No older pack is read once the sample has this many bids. */
const ENOUGH_ARRIVALS = 10_000;
const MAX_FUTURES = 32;
const MAX_AUCTIONS = 600;
/** In all the futures together, each of which is priced again for every bid that is tried. */
const MAX_SLOTS = 100_000;

/** Runs one piece of work when the node has time for it. */
export type Schedule = <T>(work: () => T | Promise<T>) => Promise<T>;

export interface Forecast {
  /** Each is the auctions that a bid sent now would meet, in turn. It may end before the bid's patience does. */
  readonly futures: readonly (readonly Auction[])[];
  /** How many auctions with bids this rests on. */
  readonly auctions: number;
}

interface Entrant {
  readonly bid: number;
  readonly tip: number;
  readonly slots: number;
  /** Auctions, this one included. */
  readonly left: number;
}

const entrantOf = ({ bid, tip }: { bid: bigint; tip: bigint }, slots: number, left: number): Entrant => ({
  bid: Number(bid),
  tip: Number(tip < bid ? tip : bid),
  slots,
  left,
});

/** Newest first, as far as they are held and today's parameters would take them. Empty packs count, since a queue drains in those. */
async function recentArrivals(
  { rules, height: head }: Chain,
  history: History,
  schedule: Schedule,
): Promise<Entrant[][]> {
  const maxSlots = maxSlotsOf(rules);
  const packs: Entrant[][] = [];
  for (
    let height = head - 1, bids = 0;
    height >= Math.max(1, head - RECENT_AUCTIONS) && bids < ENOUGH_ARRIVALS;
    height--
  ) {
    const blocks = await schedule(() => unlessPruned(history.auctionBlocks(height)));
    if (!blocks) break;
    const [{ block }, revealing] = blocks;
    const entrants = (revealing?.block.reveals ?? []).flatMap((reveal) => {
      const { slots, patience } = block.pack[reveal.position];
      return slots > maxSlots ? [] : entrantOf(reveal, slots, Math.min(patience, rules.params.maxPatience) + 1);
    });
    packs.push(entrants);
    bids += entrants.length;
  }
  // What came before the first bid of all says nothing of demand.
  if (head <= RECENT_AUCTIONS + 1) while (packs.at(-1)?.length === 0) packs.pop();
  return packs.length > 0 ? packs : [[]];
}

/** Seeded, so that the same chain gives the same estimate. */
function uniform(...keys: number[]): number {
  return (Number.parseInt(sha256(...keys.map(uint32Hex)).slice(0, 13), 16) + 0.5) / 2 ** 52;
}

function auctionOf(
  { market }: Rules,
  terms: Terms,
  standing: readonly Entrant[],
  arrivals: readonly Entrant[],
): Auction {
  const all = [...standing, ...arrivals];
  return {
    ...market,
    terms,
    bids: new Float64Array(all.map(({ bid }) => bid)),
    tips: new Float64Array(all.map(({ tip }) => tip)),
    ...(all.some(({ slots }) => slots > 1) && { sizes: new Uint32Array(all.map(({ slots }) => slots)) }),
    standing: new Uint32Array(all.map(({ left }, at) => (at < standing.length ? left : 0))),
  };
}

function whoStands({ params }: Rules, entrants: readonly Entrant[], won: Uint8Array): Entrant[] {
  const losers = entrants.flatMap((entrant, at) =>
    won[at] || entrant.left === 1 ? [] : { ...entrant, left: entrant.left - 1 },
  );
  return losers.length > params.maxPack ? losers.sort((a, b) => b.bid - a.bid).slice(0, params.maxPack) : losers;
}

/** A bid changes nothing for the others while it loses, so the futures are made once, without it. */
export async function forecast(
  chain: Chain,
  history: History,
  patience: number,
  schedule: Schedule,
): Promise<Forecast> {
  const { rules, state } = chain;
  const { feeRule } = rules;
  const { revealed } = state;
  await history.durableHeight();
  const packs = await recentArrivals(chain, history, schedule);
  const undrawn = [
    ...revealed.standing.map((bid) => entrantOf(bid, bid.slots, auctionsLeft(bid, revealed.height))),
    ...revealed.reveals.map((reveal) => {
      const { slots, patience } = revealed.commitments[reveal.position];
      return entrantOf(reveal, slots, patience + 1);
    }),
  ];
  // No bid stands into an auction with other parameters.
  const [isDrawnAlike, isPackedAlike] = [revealed.height, state.height].map((at) => chain.rulesAt(at) === rules);
  const futures: Auction[][] = [];
  const spent = { auctions: 0, slots: 0 };
  const hasRoom = (share: number) => spent.auctions < share * MAX_AUCTIONS && spent.slots < share * MAX_SLOTS;
  // A future that is begun gets the rest of the room, so only the last may be cut short.
  for (let seed = 0; seed < MAX_FUTURES && hasRoom(2 / 3); seed++) {
    let [entrants, auction, quote, terms] = [
      isDrawnAlike ? undrawn : [],
      revealed.input,
      revealed.quote,
      state.ledger.terms,
    ];
    const future: Auction[] = [];
    // Step 0 is the auction that is packed already, which a bid sent now has missed.
    for (let step = isPackedAlike ? 0 : 1; step <= patience + 1 && (step <= 1 || hasRoom(1)); step++) {
      await schedule(() => {
        const draw = () => feeRule.draw(auction, quote, (index) => uniform(seed, step, index)).won;
        const standing = entrants.length > 0 ? whoStands(rules, entrants, draw()) : [];
        const arrivals = packs[Math.floor(uniform(seed, step) * packs.length)];
        entrants = [...standing, ...arrivals];
        auction = auctionOf(rules, terms, standing, arrivals);
        quote = feeRule.quote(auction);
        terms = feeRule.nextTerms(terms, auction, quote);
      });
      spent.auctions++;
      spent.slots += entrants.reduce((total, { slots }) => total + slots, 0);
      if (step > 0) future.push(auction);
    }
    futures.push(future);
  }
  return { futures, auctions: packs.filter(({ length }) => length > 0).length };
}
