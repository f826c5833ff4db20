/** The standing bids: all of them now, and one of them over time. */
import type { Chain, StandingBid } from "@softbid/chain";
import type { JourneyView, QueueView, TransactionView } from "@softbid/client/rpc";
import { laterView, packedView, standingView } from "./bid-views.ts";
import type { History } from "./history.ts";
import { oncePer } from "./once-per.ts";

/** What one call may read. The caller goes on from where it stopped. */
const MAX_STEPS = 100;
const MAX_BIDS_READ = 100_000;

const highestFirst = oncePer((queue: readonly StandingBid[]) => queue.toSorted((a, b) => Number(b.bid - a.bid)));

export async function queueView(chain: Chain, history: History, offset: number, limit: number): Promise<QueueView> {
  const { height, ledger } = chain.state;
  await history.durableHeight();
  const listed = highestFirst(ledger.queue).slice(offset, offset + limit);
  const head = listed.length > 0 ? await history.stored(height) : undefined;
  return {
    auction: Math.max(0, height - 1),
    size: ledger.queue.length,
    slots: ledger.queue.reduce((total, { slots }) => total + slots, 0),
    limit: chain.rules.params.maxPack,
    bids: head ? listed.map((bid) => ({ ...standingView(bid, head), status: "standing" })) : [],
  };
}

export async function journeyView(
  chain: Chain,
  history: History,
  transaction: TransactionView,
  from: number,
): Promise<JourneyView> {
  const { id, auction: first, position, lastAuction, settled } = transaction;
  const steps: JourneyView["steps"][number][] = [];
  if (first === null || position === null || lastAuction === null) return { id, steps, next: null };
  for (let auction = Math.max(first, from, history.store.earliest), bidsRead = 0; auction <= lastAuction; auction++) {
    if (steps.length === MAX_STEPS || bidsRead > MAX_BIDS_READ) return { id, steps, next: auction };
    const blocks = await history.auctionBlocks(auction);
    const [{ block, result }, revealing, settling] = blocks;
    const { status, allocation, price } =
      auction > first && revealing
        ? laterView({ auction: first, position }, revealing, auction < lastAuction || settled ? settling : undefined)
        : packedView(chain.rules.genesisHash, blocks, position);
    steps.push({ auction, status, allocation, price });
    bidsRead += block.pack.length + result.reveal.standing.length;
  }
  return { id, steps, next: null };
}
