import type { AccountView, TransactionView } from "@softbid/client/rpc";
import type { Address } from "@softbid/crypto";
import { PrunedError, unlessPruned } from "../store/errors.ts";
import type { StoredBlock } from "../store/records.ts";
import { standingReceipt } from "./bid-views.ts";
import type { History } from "./history.ts";

/** What one call may read. The caller goes on from where it stopped. */
const MAX_PAGES = 4;
const MAX_AUCTIONS = 100;
const MAX_BIDS = 20_000;

type Received = Pick<AccountView, "received" | "unsearchedBefore">;

/** Those just below `nextNonce`, newest first, as far as their blocks are held. */
export async function sentBy(
  history: History,
  sender: Address,
  nextNonce: number,
  limit: number,
): Promise<TransactionView[]> {
  await history.durableHeight();
  const views: TransactionView[] = [];
  for (let nonce = nextNonce - 1; nonce >= 0 && views.length < limit; nonce--) {
    const view = await unlessPruned(sentWith(history, sender, nonce));
    if (!view) break;
    views.push(view);
  }
  return views;
}

/** The nonce must have been packed. */
export async function sentWith(history: History, sender: Address, nonce: number): Promise<TransactionView> {
  const { store } = history;
  await history.durableHeight();
  const height = await store.heightOfNonce(sender, nonce);
  if (store.earliest > 1 && (height ?? 0) < store.earliest) {
    throw new PrunedError(`the block that packed nonce ${nonce} is`, store.earliest);
  }
  const pack = height ? (await history.auctionBlocks(height))[0].block.pack : [];
  const position = pack.findIndex((packed) => packed.nonce === nonce && packed.sender === sender);
  if (!height || position < 0) throw store.damaged("a transaction is missing from its index");
  return history.transactionAt({ height, position });
}

/** Of these positions in the pack that a block settled, those whose transfer ran, then or after standing. */
async function confirmedAmong(
  history: History,
  settling: StoredBlock,
  positions: number[],
  read: { bids: number },
): Promise<number[]> {
  const auction = settling.block.header.height - 2;
  const outcomes = new Map(positions.map((position) => [position, settling.result.settle.receipts[position].outcome]));
  const stood = positions.filter((position) => outcomes.get(position) === "standing");
  const lasts = await Promise.all(stood.map((position) => history.store.lastAuctionOf({ auction, position })));
  for (const last of new Set(lasts)) {
    if (last === undefined) continue;
    const ending = await history.stored(last + 2);
    read.bids += ending.block.pack.length + ending.result.reveal.standing.length;
    for (const position of stood.filter((_, at) => lasts[at] === last)) {
      outcomes.set(position, standingReceipt({ auction, position }, ending).outcome);
    }
  }
  return positions.filter((position) => outcomes.get(position) === "confirmed");
}

/** The latest transfers that reached an address from packs below `before`, newest first, as far as those are held. */
export async function receivedBy(
  history: History,
  address: Address,
  limit: number,
  before = Infinity,
): Promise<Received> {
  const received: TransactionView[] = [];
  const unsearchedBefore = await unlessPruned(search(history, address, { limit, before }, received));
  return { received, unsearchedBefore: unsearchedBefore ?? null };
}

/** Adds to `received`, and returns where it stopped if it read as much as one call may. */
async function search(
  history: History,
  address: Address,
  { limit, before }: { limit: number; before: number },
  received: TransactionView[],
): Promise<number | undefined> {
  const read = { pages: 0, auctions: 0, bids: 0 };
  // These are heights of reveals, each one above its auction and one below its draw.
  let to = Math.min(before, (await history.durableHeight()) - 1);
  while (to > history.store.earliest && received.length < limit) {
    if (read.pages++ === MAX_PAGES) return to;
    const { heights, next } = await history.store.heightsNaming(address, to);
    for (const height of heights.filter((height) => height > history.store.earliest)) {
      if (received.length === limit) break;
      if (read.auctions++ === MAX_AUCTIONS || read.bids >= MAX_BIDS) return height;
      const [packing, revealing, settling] = await history.auctionBlocks(height - 1);
      const sent = (revealing?.block.reveals ?? []).filter(
        ({ recipient, amount }) => recipient === address && amount > 0n,
      );
      const arrived = settling
        ? await confirmedAmong(
            history,
            settling,
            sent.map(({ position }) => position),
            read,
          )
        : [];
      for (const position of arrived.reverse().slice(0, limit - received.length)) {
        received.push(await history.transactionAt({ height: height - 1, position }));
      }
      read.bids += packing.block.pack.length;
    }
    to = next;
  }
  return undefined;
}
