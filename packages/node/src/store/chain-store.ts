import type { FinalBlock, Rules } from "@softbid/chain";
import {
  ACCOUNT,
  CERTIFIED_BLOCK,
  Chain,
  type PackPlace,
  STANDING_BIDS,
  type StandingBid,
  stateRootOf,
  U32,
} from "@softbid/chain";
import type { Address, Hex } from "@softbid/crypto";
import { MAX_BLOCKS_PER_REPLY } from "../sync/messages.ts";
import { Database } from "./database.ts";
import { BLOCK_DIGEST, type BlockDigest } from "./digest.ts";
import type { DamagedStoreError } from "./errors.ts";
import { KEYS, LAST_NUMBER, numberIn } from "./keys.ts";
import { type HeightsPage, heightsNaming } from "./recipients.ts";
import { type Checkpoint, headOf, PLACE, type Place, putBlock, putState, type StoredBlock } from "./records.ts";
import type { ScratchCopy } from "./scratch-copy.ts";

/** A reply ends with the block that takes it past this. */
const REPLY_BYTES = 1024 * 1024;
/** More blocks than LevelDB's logs can hold. It drops a damaged stretch of a log, and keeps what follows. */
const BLOCKS_CHECKED_ON_LOAD = 32_768;

export class ChainStore {
  readonly #database: Database;
  readonly #rules: Rules;

  static async open(path: string, rules: Rules, copy?: ScratchCopy): Promise<ChainStore> {
    return new ChainStore(await Database.open(path, rules.genesisHash, copy), rules);
  }

  private constructor(database: Database, rules: Rules) {
    this.#database = database;
    this.#rules = rules;
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  /** A crash leaves all of these blocks or none. */
  append(finals: readonly FinalBlock[]): Promise<void> {
    return this.#database.write((put) => {
      for (const { block, certificate, execution } of finals) {
        const { result, changes, next } = execution;
        putBlock(this.#rules, { block, certificate, result }, put);
        putState(
          this.#rules.version,
          { height: block.header.height, ledger: next.ledger, accounts: changes.accounts },
          put,
        );
      }
    });
  }

  /** Removes every block after the checkpoint's, which must be in the store. A crash leaves all of them or none. */
  async truncate(checkpoint: Checkpoint): Promise<void> {
    const newAccounts = { gte: KEYS.account(checkpoint.accounts.length), lte: KEYS.account(LAST_NUMBER) };
    const removed = (await this.#database.entries(newAccounts)).map(([key]) => key);
    for (let height = await this.height(); height > checkpoint.height; height--) {
      putBlock(this.#rules, await this.block(height), (key) => removed.push(key));
      removed.push(KEYS.queued(height));
    }
    await this.#database.write((put) => putState(this.#rules.version, checkpoint, put), removed);
  }

  async height(): Promise<number> {
    const head = await this.#database.get(KEYS.head);
    return head ? U32.read(head, 0) : 0;
  }

  /** Resumes from the saved state, after checking it against the last header. */
  async loadChain(): Promise<Chain> {
    if (this.#database.writes === 0) return new Chain(this.#rules);
    const head = await this.#database.get(KEYS.head);
    if (!head) throw this.damaged("its last block is missing");
    const { height, ledger } = headOf(this.#rules.version).decode(head);
    await this.#checkRecentBlocks(height);
    const last = await this.block(height);
    const beforeLast = height > 1 ? await this.block(height - 1) : undefined;
    const stored = await this.#database.entries({ gte: KEYS.account(0), lte: KEYS.account(LAST_NUMBER) });
    try {
      const accounts = stored.map(([, bytes]) => ACCOUNT.decode(bytes));
      const chain = new Chain(this.#rules, { ledger, last, beforeLast, accounts });
      if (stateRootOf(this.#rules.version, ledger, chain.accounts.root) === last.block.header.stateRoot) return chain;
    } catch {
      // Accounts that cannot be read are the same fault as wrong ones.
    }
    throw this.damaged("its accounts do not match the last block");
  }

  async block(height: number): Promise<StoredBlock> {
    const [block, result] = await Promise.all([this.#record(KEYS.block, height), this.#record(KEYS.result, height)]);
    return { ...CERTIFIED_BLOCK.decode(block), result: this.#rules.version.result.decode(result) };
  }

  async digest(height: number): Promise<BlockDigest> {
    return BLOCK_DIGEST.decode(await this.#record(KEYS.summary, height));
  }

  async encodedBlocks(from: number): Promise<Uint8Array[]> {
    const range = { gte: KEYS.block(from), lte: KEYS.block(LAST_NUMBER), limit: MAX_BLOCKS_PER_REPLY };
    return (await this.#database.entries(range, REPLY_BYTES)).map(([key, block], offset) => {
      if (numberIn(key) !== from + offset) throw this.damaged(`block ${from + offset} is missing`);
      return block;
    });
  }

  async heightOfHash(hash: Hex): Promise<number | undefined> {
    const stored = await this.#database.get(KEYS.heightOfHash(hash));
    return stored && U32.decode(stored);
  }

  async placeOfId(id: Hex): Promise<Place | undefined> {
    const stored = await this.#database.get(KEYS.placeOfId(id));
    return stored && PLACE.decode(stored);
  }

  /** The bids that a block's result names as standing, in that order. It reads one record for each of their packs. */
  async standingBids(places: readonly PackPlace[]): Promise<StandingBid[]> {
    const packs = new Map<number, Map<number, StandingBid>>();
    for (const auction of new Set(places.map((place) => place.auction))) {
      const bids = STANDING_BIDS.decode(await this.#record(KEYS.queued, auction + 2));
      packs.set(auction, new Map(bids.map((bid) => [bid.position, bid])));
    }
    return places.map(({ auction, position }) => {
      const bid = packs.get(auction)?.get(position);
      if (!bid) throw this.damaged(`a standing bid of auction ${auction} is missing`);
      return bid;
    });
  }

  /** For a bid that stood, the auction that gave it its receipt, which is in the block two later. Nothing while it stands. */
  async lastAuctionOf(place: PackPlace): Promise<number | undefined> {
    const stored = await this.#database.get(KEYS.lastAuction(place));
    return stored && U32.decode(stored);
  }

  /** Up to two block hashes, or transaction ids, that begin with these digits. */
  async startingWith(index: "heightOfHash" | "placeOfId", digits: string): Promise<Hex[]> {
    const [gte, lte] = ["0", "f"].map((digit) => KEYS[index](digits.padEnd(64, digit)));
    return (await this.#database.entries({ gte, lte, limit: 2 })).map(([key]) => Buffer.from(key).toString("hex", 1));
  }

  heightsNaming(recipient: Address, to: number): Promise<HeightsPage> {
    return heightsNaming(this.#database, recipient, to);
  }

  /** The last block that packed this nonce of the sender's, or an earlier one. */
  async heightOfNonce(sender: Address, nonce: number): Promise<number | undefined> {
    const range = { gte: KEYS.heightOfRun(sender, 0), lte: KEYS.heightOfRun(sender, nonce), reverse: true, limit: 1 };
    const [entry] = await this.#database.entries(range);
    return entry && U32.decode(entry[1]);
  }

  /** Newest first. */
  async slashingHeights(to: number, limit: number): Promise<number[]> {
    const range = { gte: KEYS.slashing(0), lte: KEYS.slashing(to), reverse: true, limit };
    return (await this.#database.entries(range)).map(([key]) => numberIn(key));
  }

  damaged(fault: string): DamagedStoreError {
    return this.#database.damaged(fault);
  }

  async #checkRecentBlocks(height: number): Promise<void> {
    const first = Math.max(1, height - BLOCKS_CHECKED_ON_LOAD);
    const found = await this.#database.entries({ gte: KEYS.summary(first), lte: KEYS.summary(LAST_NUMBER) });
    if (found.length !== height - first + 1) throw this.damaged("some of its blocks are missing");
  }

  async #record(keyOf: (height: number) => Uint8Array, height: number): Promise<Uint8Array> {
    const stored = await this.#database.get(keyOf(height));
    if (!stored) throw this.damaged(`block ${height} is missing`);
    return stored;
  }
}
