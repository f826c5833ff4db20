/** What the chain store writes for a block, and for the state after it. */

import type { ExecutedBlock } from "@softbid/chain";
import {
  ACCOUNT,
  type Account,
  type Block,
  blockHashOf,
  CERTIFIED_BLOCK,
  type CertifiedBlock,
  type Ledger,
  type Rules,
  type RulesVersion,
  record,
  STANDING_BIDS,
  transactionId,
  U32,
} from "@softbid/chain";
import type { Address, Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import type { Put } from "./database.ts";
import { BLOCK_DIGEST, digestOf } from "./digest.ts";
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

export const PLACE = record<Place>({ height: U32, position: U32 });
export const headOf = ({ ledger }: RulesVersion) => P.struct({ height: U32, ledger });
const NOTHING = new Uint8Array(0);

/** Accounts that have not changed may be left out. */
export function putState(version: RulesVersion, { height, ledger, accounts }: Checkpoint, put: Put): void {
  put(KEYS.head, headOf(version).encode({ height, ledger }));
  const newcomers = ledger.queue.filter(({ auction }) => auction === height - 2);
  if (newcomers.length > 0) put(KEYS.queued(height), STANDING_BIDS.encode(newcomers));
  for (const account of accounts) put(KEYS.account(account.index), ACCOUNT.encode(account));
}

/** No other block writes any of these keys, so they are also what removing this one deletes. */
export function putBlock({ genesisHash, version }: Rules, { block, certificate, result }: StoredBlock, put: Put): void {
  const { height } = block.header;
  put(KEYS.block(height), CERTIFIED_BLOCK.encode({ block, certificate }));
  put(KEYS.result(height), version.result.encode(result));
  put(KEYS.summary(height), BLOCK_DIGEST.encode(digestOf(block, result)));
  put(KEYS.heightOfHash(blockHashOf(block.header)), U32.encode(height));
  if (result.slashes.length > 0) put(KEYS.slashing(height), NOTHING);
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
