import type { Address, Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { ACCOUNT } from "../chain/accounts.ts";
import { transactionId } from "../chain/bid.ts";
import { CERTIFIED_BLOCK, type CertifiedBlock } from "../chain/block.ts";
import { Chain, type ExecutedBlock } from "../chain/chain.ts";
import { blockHashOf } from "../chain/header.ts";
import { BLOCK_RESULT } from "../chain/result.ts";
import type { Rules } from "../chain/rules.ts";
import { LEDGER, stateRootOf } from "../chain/state.ts";
import { record, U32 } from "../encoding/fields.ts";
import { MAX_BLOCKS_PER_REPLY } from "../replica/messages.ts";
import type { FinalBlock } from "../replica/ports.ts";
import { type Database, openDatabase, withChecksum, withoutChecksum } from "./database.ts";
import { BLOCK_DIGEST, type BlockDigest, digestOf } from "./digest.ts";
import { DamagedStoreError, explainStoreFault } from "./errors.ts";
import { KEYS, LAST_NUMBER } from "./keys.ts";

/** Where a commitment was packed. */
export interface Place {
  readonly height: number;
  readonly position: number;
}

export type StoredBlock = CertifiedBlock & ExecutedBlock;

const PLACE = record<Place>({ height: U32, position: U32 });
const HEAD = P.struct({ height: U32, ledger: LEDGER });
/** A reply ends with the block that takes it past this. */
const REPLY_BYTES = 1024 * 1024;
const NOTHING = new Uint8Array(0);

export class ChainStore {
  readonly #database: Database;
  readonly #rules: Rules;

  static async open(path: string, rules: Rules): Promise<ChainStore> {
    return new ChainStore(await openDatabase(path, rules.genesisHash), rules);
  }

  private constructor(database: Database, rules: Rules) {
    this.#database = database;
    this.#rules = rules;
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  /** One synced batch, so that a crash leaves all of these blocks or none. */
  append(finals: readonly FinalBlock[]): Promise<void> {
    return this.#explained(() => {
      const batch = this.#database.batch();
      for (const { block, certificate, execution } of finals) {
        const { height } = block.header;
        const { result, changes, next } = execution;
        batch.put(KEYS.block(height), withChecksum(CERTIFIED_BLOCK.encode({ block, certificate })));
        batch.put(KEYS.result(height), withChecksum(BLOCK_RESULT.encode(result)));
        batch.put(KEYS.summary(height), withChecksum(BLOCK_DIGEST.encode(digestOf(block, result))));
        batch.put(KEYS.heightOfHash(blockHashOf(block.header)), U32.encode(height));
        batch.put(KEYS.head, withChecksum(HEAD.encode({ height, ledger: next.ledger })));
        if (result.slashes.length > 0) batch.put(KEYS.slashing(height), NOTHING);
        for (const account of changes.accounts) batch.put(KEYS.account(account.index), ACCOUNT.encode(account));
        block.pack.forEach((commitment, position) => {
          const place = PLACE.encode({ height, position });
          batch.put(KEYS.placeOfId(transactionId(this.#rules.genesisHash, commitment)), place);
          batch.put(KEYS.placeOfNonce(commitment.sender, commitment.nonce), place);
        });
      }
      return batch.write({ sync: true });
    });
  }

  /** Resumes from the saved state, after checking it against the last header. */
  loadChain(): Promise<Chain> {
    return this.#explained(async () => {
      const head = await this.#database.get(KEYS.head);
      if (!head) return new Chain(this.#rules);
      const { height, ledger } = HEAD.decode(withoutChecksum(this.#database, head));
      const last = await this.block(height);
      const beforeLast = height > 1 ? await this.block(height - 1) : undefined;
      const stored = await this.#database.values({ gte: KEYS.account(0), lte: KEYS.account(LAST_NUMBER) }).all();
      try {
        const chain = new Chain(this.#rules, {
          ledger,
          last,
          beforeLast,
          accounts: stored.map((bytes) => ACCOUNT.decode(bytes)),
        });
        if (stateRootOf(ledger, chain.accounts.root) === last.block.header.stateRoot) return chain;
      } catch {
        // Accounts that cannot be read are the same fault as wrong ones.
      }
      throw this.damaged("its accounts do not match the last block");
    });
  }

  async block(height: number): Promise<StoredBlock> {
    const [block, result] = await Promise.all([this.#record(KEYS.block, height), this.#record(KEYS.result, height)]);
    return { ...CERTIFIED_BLOCK.decode(block), result: BLOCK_RESULT.decode(result) };
  }

  async digest(height: number): Promise<BlockDigest> {
    return BLOCK_DIGEST.decode(await this.#record(KEYS.summary, height));
  }

  encodedBlocks(from: number): Promise<Uint8Array[]> {
    return this.#explained(async () => {
      const range = { gte: KEYS.block(from), lte: KEYS.block(LAST_NUMBER), highWaterMarkBytes: REPLY_BYTES };
      const values = this.#database.values(range);
      try {
        return (await values.nextv(MAX_BLOCKS_PER_REPLY)).map((stored) => withoutChecksum(this.#database, stored));
      } finally {
        await values.close();
      }
    });
  }

  async heightOfHash(hash: Hex): Promise<number | undefined> {
    const stored = await this.#get(KEYS.heightOfHash(hash));
    return stored && U32.decode(stored);
  }

  placeOfId(id: Hex): Promise<Place | undefined> {
    return this.#place(KEYS.placeOfId(id));
  }

  placeOfNonce(sender: Address, nonce: number): Promise<Place | undefined> {
    return this.#place(KEYS.placeOfNonce(sender, nonce));
  }

  /** Newest first. */
  slashingHeights(to: number, limit: number): Promise<number[]> {
    return this.#explained(async () => {
      const range = { gte: KEYS.slashing(0), lte: KEYS.slashing(to), reverse: true, limit };
      return (await this.#database.keys(range).all()).map((key) => U32.decode(key.subarray(1)));
    });
  }

  damaged(fault: string): DamagedStoreError {
    return new DamagedStoreError(this.#database.location, fault);
  }

  async #place(key: Uint8Array): Promise<Place | undefined> {
    const stored = await this.#get(key);
    return stored && PLACE.decode(stored);
  }

  async #record(keyOf: (height: number) => Uint8Array, height: number): Promise<Uint8Array> {
    const stored = await this.#get(keyOf(height));
    if (!stored) throw this.damaged(`block ${height} is missing`);
    return withoutChecksum(this.#database, stored);
  }

  #get(key: Uint8Array): Promise<Uint8Array | undefined> {
    return this.#explained(() => this.#database.get(key));
  }

  async #explained<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw explainStoreFault(this.#database.location, error);
    }
  }
}
