import type { FinalBlock, Rules } from "@softbid/chain";
import {
  ACCOUNT,
  CERTIFIED_BLOCK,
  Chain,
  type Governance,
  type PackPlace,
  type SetChange,
  type Signers,
  STANDING_BIDS,
  type StandingBid,
  setChangeOf,
  stateRootOf,
  U32,
} from "@softbid/chain";
import type { Address, Hex } from "@softbid/crypto";
import { MAX_BLOCKS_PER_REPLY } from "../sync/messages.ts";
import { Database } from "./database.ts";
import { BLOCK_DIGEST, type BlockDigest, digestOf } from "./digest.ts";
import { type DamagedStoreError, PrunedError } from "./errors.ts";
import { KEYS, LAST_NUMBER, numberIn } from "./keys.ts";
import { type HeightsPage, heightsNaming } from "./recipients.ts";
import {
  BASE,
  type Base,
  CERTIFIED_HEADER,
  type CertifiedHeader,
  type Checkpoint,
  headOf,
  keysToPrune,
  PLACE,
  type Place,
  putBlock,
  putStandingBids,
  putState,
  type StoredBlock,
  type WholeSnapshot,
} from "./records.ts";
import type { ScratchCopy } from "./scratch-copy.ts";

/** A reply ends with the block that takes it past this. */
const REPLY_BYTES = 1024 * 1024;
/** More blocks than LevelDB's logs can hold. It drops a damaged stretch of a log, and keeps what follows. */
const BLOCKS_CHECKED_ON_LOAD = 32_768;
/** The most that one write prunes: several replies' worth, to keep up with catching up, but no long wait for a new block. */
const SWEEP = { blocks: 4 * MAX_BLOCKS_PER_REPLY, bytes: 4 * REPLY_BYTES };
const BYTES_PER_COMPACTION = 16 * 1024 * 1024;

type EncodedBlock = Record<"block" | "result", Uint8Array>;

export class ChainStore {
  readonly #database: Database;
  readonly #rules: Rules;
  #base: Base = { earliest: 1, checkedFrom: 1 };
  /** No block below it is left on disk. */
  #sweptTo = 1;
  #sweptBytes = 0;

  static async open(path: string, rules: Rules, copy?: ScratchCopy): Promise<ChainStore> {
    const store = new ChainStore(await Database.open(path, rules.genesisHash, copy), rules);
    try {
      const base = await store.#database.get(KEYS.base);
      if (base) store.#base = BASE.decode(base);
      return store;
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  private constructor(database: Database, rules: Rules) {
    this.#database = database;
    this.#rules = rules;
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  /** The oldest block that it holds. Reading an older one throws a `PrunedError`. */
  get earliest(): number {
    return this.#base.earliest;
  }

  get checkedFrom(): number {
    return this.#base.checkedFrom;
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

  /** Puts a snapshot in place of whatever is older, which `sweep` then removes. A crash leaves all of it or none. */
  async install({ ledger, setChanges, blocks, accounts }: WholeSnapshot): Promise<void> {
    const { height } = blocks[blocks.length - 1].block.header;
    if (height <= (await this.height())) return;
    const [held, before] = [blocks.slice(-2), blocks.at(-3)];
    const parent = before && digestOf(before.block, before.result);
    const base = { earliest: height + 1 - held.length, checkedFrom: height + 1, parent };
    await this.#database.markPruned(this.#rules.genesisHash);
    await this.#database.write((put) => {
      put(KEYS.base, BASE.encode(base));
      for (const change of setChanges) put(KEYS.setChange(change.header.height), CERTIFIED_HEADER.encode(change));
      for (const stored of held) putBlock(this.#rules, stored, put);
      putStandingBids(ledger.queue, put);
      putState(this.#rules.version, { height, ledger, accounts }, put);
    });
    this.#base = base;
  }

  /** The earliest block that must stay for the bids that stand in this auction, which is not the last. */
  async oldestPackIn(auction: number): Promise<number> {
    if ((await this.digest(auction + 1)).standing === 0) return auction;
    const { reveal } = this.#rules.version.result.decode(await this.#record(KEYS.result, auction + 1));
    return reveal.standing[0].auction;
  }

  /** Readers lose the older blocks at once, and the disk with the next `sweep`. */
  async forgetBefore(earliest: number, { handovers }: Governance): Promise<void> {
    if (earliest <= this.earliest) return;
    if (this.earliest === 1) await this.#database.markPruned(this.#rules.genesisHash);
    const changing = handovers.map(({ from }) => from - 1).filter((at) => at >= this.earliest && at < earliest);
    const changes = await Promise.all(changing.map((height) => this.certifiedHeader(height)));
    const base = { ...this.#base, earliest, parent: await this.digest(earliest - 1) };
    await this.#database.write((put) => {
      put(KEYS.base, BASE.encode(base));
      for (const change of changes) put(KEYS.setChange(change.header.height), CERTIFIED_HEADER.encode(change));
    });
    this.#base = base;
  }

  /** Removes some of the blocks below the earliest, with their indexes. False once there are none. */
  async sweep(): Promise<boolean> {
    const { earliest } = this;
    if (this.#sweptTo >= earliest) return false;
    const range = { gte: KEYS.block(this.#sweptTo), lte: KEYS.block(earliest - 1), limit: SWEEP.blocks };
    const blocks = await this.#database.entries(range, SWEEP.bytes);
    const removed = blocks.map(async ([key, block]) => {
      const result = await this.#database.get(KEYS.result(numberIn(key)));
      if (!result) throw this.damaged(`block ${numberIn(key)} is missing`);
      this.#sweptBytes += block.length;
      return keysToPrune(this.#rules, this.#decoded({ block, result }));
    });
    if (blocks.length > 0) await this.#database.write(() => {}, (await Promise.all(removed)).flat());
    this.#sweptTo = blocks.length > 0 ? numberIn(blocks[blocks.length - 1][0]) + 1 : earliest;
    if (this.#sweptTo === earliest && this.#sweptBytes > BYTES_PER_COMPACTION) {
      this.#sweptBytes = 0;
      for (const keyOf of [KEYS.block, KEYS.result]) await this.#database.compact(keyOf(0), keyOf(earliest - 1));
    }
    return true;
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
    return this.#decoded(await this.encodedBlock(height));
  }

  async encodedBlock(height: number): Promise<EncodedBlock> {
    const [block, result] = await Promise.all([this.#record(KEYS.block, height), this.#record(KEYS.result, height)]);
    return { block, result };
  }

  /** That of a block which changed the set is never pruned. */
  async certifiedHeader(height: number): Promise<CertifiedHeader> {
    const { earliest } = this;
    const held = height >= earliest && (await this.#database.get(KEYS.block(height)));
    if (held) {
      const { block, certificate } = CERTIFIED_BLOCK.decode(held);
      return { header: block.header, certificate };
    }
    const kept = await this.#database.get(KEYS.setChange(height));
    if (!kept) throw this.#missing(height);
    return CERTIFIED_HEADER.decode(kept);
  }

  /** Oldest first. */
  async setChanges(chain: Signers, { handovers }: Governance): Promise<SetChange[]> {
    const changes: SetChange[] = [];
    for (const { from } of handovers) {
      const { header, certificate } = await this.certifiedHeader(from - 1);
      changes.push(setChangeOf(chain, { block: { header }, certificate }));
    }
    return changes;
  }

  /** It outlasts the block by one, and for good if the block slashed someone. */
  async digest(height: number): Promise<BlockDigest> {
    const stored = await this.#database.get(KEYS.summary(height));
    const digest = stored ? BLOCK_DIGEST.decode(stored) : this.#base.parent;
    if (digest?.header.height !== height) throw this.#missing(height);
    return digest;
  }

  async encodedBlocks(from: number): Promise<Uint8Array[]> {
    if (from < this.earliest) throw this.#missing(from);
    const range = { gte: KEYS.block(from), lte: KEYS.block(LAST_NUMBER), limit: MAX_BLOCKS_PER_REPLY };
    return (await this.#database.entries(range, REPLY_BYTES)).map(([key, block], offset) => {
      if (numberIn(key) !== from + offset) throw this.#missing(from + offset);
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
      const stored = await this.#database.get(KEYS.queued(auction + 2));
      if (!stored) throw this.#missing(auction);
      const bids = STANDING_BIDS.decode(stored);
      packs.set(auction, new Map(bids.map((bid) => [bid.position, bid])));
    }
    return places.map(({ auction, position }) => {
      const bid = packs.get(auction)?.get(position);
      if (!bid && auction < this.earliest) throw this.#missing(auction);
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
    const first = Math.max(this.earliest, height - BLOCKS_CHECKED_ON_LOAD);
    const found = await this.#database.entries({ gte: KEYS.summary(first), lte: KEYS.summary(LAST_NUMBER) });
    if (found.length !== height - first + 1) throw this.damaged("some of its blocks are missing");
  }

  async #record(keyOf: (height: number) => Uint8Array, height: number): Promise<Uint8Array> {
    const stored = height >= this.earliest && (await this.#database.get(keyOf(height)));
    if (!stored) throw this.#missing(height);
    return stored;
  }

  #missing(height: number): Error {
    const { earliest } = this;
    return height < earliest
      ? new PrunedError(`block ${height} is`, earliest)
      : this.damaged(`block ${height} is missing`);
  }

  #decoded({ block, result }: EncodedBlock): StoredBlock {
    return { ...CERTIFIED_BLOCK.decode(block), result: this.#rules.version.result.decode(result) };
  }
}
