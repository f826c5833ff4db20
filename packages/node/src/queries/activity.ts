/** An account's receipts in the order of the blocks that gave them, which for a standing bid is long after its pack. */
import type { Chain } from "@softbid/chain";
import type { ActivityView, TransactionView } from "@softbid/client/rpc";
import { type Address, formatAddress } from "@softbid/crypto";
import type { Place, StoredBlock } from "../store/records.ts";
import type { History } from "./history.ts";

/** One call stops after the block that takes it past any of these. */
const MAX_BLOCKS = 1000;
const MAX_BIDS = 20_000;
const MAX_LISTED = 100;

type Parties = Record<"sent" | "received", Map<Address, Place[]>>;

/** Every subscriber asks about the same new block. */
const partiesByBlock = new WeakMap<StoredBlock, Parties>();

/** Whose bids a block ended, and whom they paid. */
async function partiesTo(history: History, { block, result: { settle } }: StoredBlock): Promise<Parties> {
  const auction = block.header.height - 2;
  const stood = await history.store.standingBids(settle.standing);
  const [packing, revealing] = settle.receipts.length > 0 ? await history.auctionBlocks(auction) : [];
  const opened = new Map(revealing?.block.reveals.map((reveal) => [reveal.position, reveal]));
  const fresh = (packing?.block.pack ?? []).map(({ sender }, position) => {
    const { recipient, amount } = opened.get(position) ?? {};
    return { auction, position, sender, recipient, amount };
  });
  const receipts = [...settle.standing, ...settle.receipts];
  const parties: Parties = { sent: new Map(), received: new Map() };
  for (const [at, bid] of [...stood, ...fresh].entries()) {
    const add = (places: Map<Address, Place[]>, address: Address) => {
      if (!places.has(address)) places.set(address, []);
      places.get(address)?.push({ height: bid.auction, position: bid.position });
    };
    if (receipts[at].outcome !== "standing") add(parties.sent, bid.sender);
    if (receipts[at].outcome === "confirmed" && bid.recipient && bid.amount) add(parties.received, bid.recipient);
  }
  return parties;
}

export async function activityView(
  chain: Chain,
  history: History,
  address: Address,
  from: number,
): Promise<ActivityView> {
  const { height } = chain;
  const { balance, locked, nonce } = chain.accounts.fundsOf(address);
  await history.durableHeight();
  const lists: Record<keyof Parties, TransactionView[]> = { sent: [], received: [] };
  const last = Math.min(height, from + MAX_BLOCKS - 1);
  let next = from;
  for (
    let bids = 0;
    next <= last && bids < MAX_BIDS && lists.sent.length + lists.received.length < MAX_LISTED;
    next++
  ) {
    const settling = await history.stored(next);
    const parties = partiesByBlock.get(settling) ?? (await partiesTo(history, settling));
    partiesByBlock.set(settling, parties);
    for (const side of ["sent", "received"] as const) {
      for (const place of parties[side].get(address) ?? []) lists[side].push(await history.transactionAt(place));
    }
    bids += settling.result.settle.receipts.length + settling.result.reveal.standing.length;
  }
  const funds = { balance: `${balance}`, locked: `${locked}`, nonce };
  return { address: formatAddress(address), height, ...funds, ...lists, next };
}
