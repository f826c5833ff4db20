/** What the chain store writes for a block, and for the state after it. */

import type { ExecutedBlock } from "@softbid/chain";
import {
  ACCOUNT,
  type Account,
  type Block,
  blockHashOf,
  CERTIFICATE,
  CERTIFIED_BLOCK,
  type Certificate,
  type CertifiedBlock,
  HEADER,
  type Header,
  type Ledger,
  type Rules,
  type RulesVersion,
  record,
  type SetChange,
  STANDING_BIDS,
  type StandingBid,
  transactionId,
  U32,
} from "@softbid/chain";
import type { Address, Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import type { Put } from "./database.ts";
import { BLOCK_DIGEST, type BlockDigest, digestOf } from "./digest.ts";
import { KEYS } from "./keys.ts";
import { indexRecipients } from "./recipients.ts";

/** Where a commitment was packed. */
export interface Place {
  readonly height: number;
  readonly position: number;
}

export type StoredBlock = CertifiedBlock & ExecutedBlock;

/** The state after one block. */
export interface Checkpoint {
  readonly height: number;
  readonly ledger: Ledger;
  readonly accounts: readonly Account[];
}

/** A state and its last blocks, all checked. */
export interface WholeSnapshot {
  readonly ledger: Ledger;
  readonly setChanges: readonly SetChange[];
  /** Oldest first. */
  readonly blocks: readonly StoredBlock[];
  readonly accounts: Iterable<Account>;
}

/** Where the store's blocks begin. */
export interface Base {
  readonly earliest: number;
  /** The first block that this node ran for itself. */
  readonly checkedFrom: number;
  /** Of the block before the earliest, whose totals complete that one's summary. */
  readonly parent?: BlockDigest;
}

export interface CertifiedHeader {
  readonly header: Header;
  readonly certificate: Certificate;
}

export const BASE: P.CoderType<Base> = P.struct({
  earliest: U32,
  checkedFrom: U32,
  parent: P.optional(P.bool, P.prefix(P.U32BE, BLOCK_DIGEST)),
});
export const CERTIFIED_HEADER: P.CoderType<CertifiedHeader> = P.struct({ header: HEADER, certificate: CERTIFICATE });
export const PLACE = record<Place>({ height: U32, position: U32 });
export const headOf = ({ ledger }: RulesVersion) => P.struct({ height: U32, ledger });
const NOTHING = new Uint8Array(0);

/** Accounts that have not changed may be left out. */
export function putState(
  version: RulesVersion,
  { height, ledger, accounts }: Omit<Checkpoint, "accounts"> & Pick<WholeSnapshot, "accounts">,
  put: Put,
): void {
  put(KEYS.head, headOf(version).encode({ height, ledger }));
  const newcomers = ledger.queue.filter(({ auction }) => auction === height - 2);
  if (newcomers.length > 0) put(KEYS.queued(height), STANDING_BIDS.encode(newcomers));
  for (const account of accounts) put(KEYS.account(account.index), ACCOUNT.encode(account));
}

/** No other block writes any of these keys, so they are also what removing this one deletes. */
export function putBlock(rules: Rules, stored: StoredBlock, put: Put): void {
  const { block, certificate, result } = stored;
  const { height } = block.header;
  put(KEYS.block(height), CERTIFIED_BLOCK.encode({ block, certificate }));
  put(KEYS.result(height), rules.version.result.encode(result));
  put(KEYS.summary(height), BLOCK_DIGEST.encode(digestOf(block, result)));
  if (result.slashes.length > 0) put(KEYS.slashing(height), NOTHING);
  putIndexes(rules, stored, put);
}

/** What pruning a block removes. The digest of one that slashed stays, so that every slash can still be listed. */
export function keysToPrune(rules: Rules, stored: StoredBlock): Uint8Array[] {
  const { height } = stored.block.header;
  const { slashes, reveal, settle } = stored.result;
  const keys: Uint8Array[] = [KEYS.block(height), KEYS.result(height)];
  if (slashes.length === 0) keys.push(KEYS.summary(height));
  putIndexes(rules, stored, (key) => keys.push(key));
  // A pack's standing bids go with the block in which the last of them ended.
  const emptied = new Set(settle.standing.map(({ auction }) => auction));
  for (const { auction } of reveal.standing) emptied.delete(auction);
  return keys.concat([...emptied].map((auction) => KEYS.queued(auction + 2)));
}

/** For a store that lacks their packs. */
export function putStandingBids(queue: readonly StandingBid[], put: Put): void {
  const packs = new Map<number, StandingBid[]>(queue.map(({ auction }) => [auction, []]));
  for (const bid of queue) {
    packs.get(bid.auction)?.push(bid);
    put(KEYS.placeOfId(bid.id), PLACE.encode({ height: bid.auction, position: bid.position }));
  }
  for (const [auction, bids] of packs) put(KEYS.queued(auction + 2), STANDING_BIDS.encode(bids));
}

function putIndexes({ genesisHash }: Rules, { block, result }: StoredBlock, put: Put): void {
  const { height } = block.header;
  put(KEYS.heightOfHash(blockHashOf(block.header)), U32.encode(height));
  for (const place of result.settle.standing) put(KEYS.lastAuction(place), U32.encode(height - 2));
  indexPack(genesisHash, block, put);
  indexRecipients(block, put);
}

function indexPack(genesisHash: Hex, { header: { height }, pack }: Block, put: Put): void {
  const senders = new Set<Address>();
  for (const [position, commitment] of pack.entries()) {
    const { sender, nonce } = commitment;
    put(KEYS.placeOfId(transactionId(genesisHash, commitment)), PLACE.encode({ height, position }));
    if (!senders.has(sender)) put(KEYS.heightOfRun(sender, nonce), U32.encode(height));
    senders.add(sender);
  }
}
