import type { Chain, NonceRun } from "@softbid/chain";
import { type Commitment, isSameCommitment, maxSlotsOf, transactionId } from "@softbid/chain";
import type { Refusal } from "@softbid/client/rpc";
import type { Address, Hex } from "@softbid/crypto";
import { maxQueuedOf, refusalOfTerms, refusalToReplace, usedNonce } from "./admission.ts";
import { EvictionOrder } from "./eviction-order.ts";
import { SenderQueue } from "./sender-queue.ts";

export const MAX_PENDING = 100_000;
const MAX_RIVALS = 10_000;

export type PendingCommitments = Pick<
  CommitmentPool,
  "size" | "rivals" | "all" | "holds" | "runOf" | "nextNonce" | "packableOf" | "packableRuns"
>;

/**
 * Commitments that wait for a pack. In a full pool, one that is next in its sender's line takes the place of one that is
 * stranded, or else of the last in a longer line. So neither nonce gaps nor deep queues can keep anyone out.
 */
export class CommitmentPool {
  /** By id, the latest commitments that replaced another or were replaced, so that the node can say what became of them. */
  readonly rivals = new Map<Hex, Commitment>();
  readonly #chain: Chain;
  readonly #capacity: number;
  readonly #queues = new Map<Address, SenderQueue>();
  readonly #evictable = new EvictionOrder<Address>();
  /** How many of each sender's next nonces must stay until the height is final. */
  readonly #reserved = new Map<Address, number>();
  /** The witnessed runs that this miner lacks, and must take however full it is. */
  #needed = new Map<Address, number>();
  #size = 0;

  constructor(chain: Chain, capacity = MAX_PENDING) {
    this.#chain = chain;
    this.#capacity = capacity;
  }

  get size(): number {
    return this.#size;
  }

  *all(): Iterable<Commitment> {
    for (const queue of this.#queues.values()) yield* queue.all();
  }

  /** The pool's own copy. */
  find(commitment: Commitment): Commitment | undefined {
    const held = this.#queues.get(commitment.sender)?.at(commitment.nonce);
    return isSameCommitment(commitment, held) ? held : undefined;
  }

  holds(commitment: Commitment): boolean {
    return this.find(commitment) !== undefined;
  }

  /** The sender's commitments from its next nonce up to the first gap. */
  runOf(sender: Address, maxCount = Number.POSITIVE_INFINITY): Commitment[] {
    return this.#queues.get(sender)?.run(maxCount) ?? [];
  }

  nextNonce(sender: Address): number {
    return this.#chain.accounts.fundsOf(sender).nonce + this.runOf(sender).length;
  }

  /** What the next block could pack of this sender's. */
  packableOf(sender: Address): Commitment[] {
    const readyCount = this.#queues.get(sender)?.readyCount ?? 0;
    return this.runOf(sender, Math.min(readyCount, this.#chain.rules.params.maxPerAccount));
  }

  /** The senders who have waited longest come first. */
  packableRuns(): Commitment[][] {
    return Array.from(this.#queues.keys(), (sender) => this.packableOf(sender)).filter((run) => run.length > 0);
  }

  /** Every check but the signature, which costs the most and so comes last. */
  refusalOf(commitment: Commitment, mayReplace = false): Refusal | undefined {
    const { sender, nonce, slots } = commitment;
    const queue = this.#queueOf(sender);
    const held = queue.at(nonce);
    const depth = nonce - this.#chain.accounts.fundsOf(sender).nonce;
    const isNeeded = depth < (this.#needed.get(sender) ?? 0);
    if (held && !mayReplace) return usedNonce(nonce, this.nextNonce(sender));
    // Its sender may have given this miner larger ones than the witnesses, to put the whole run beyond its balance.
    const refusal = refusalOfTerms(this.#chain, commitment, queue);
    if (isNeeded && (!refusal || refusal.reason === "low-balance") && slots < (held?.slots ?? Infinity))
      return undefined;
    if (refusal) return refusal;
    if (held) {
      const isReserved = depth < (this.#reserved.get(sender) ?? 0);
      return refusalToReplace(held, commitment, queue.replacements.get(nonce) ?? 0, isReserved);
    }
    if (this.#size < this.#capacity || (depth === queue.readyCount && this.#evictable.highestAbove(depth + 1))) {
      return undefined;
    }
    const message = `the mempool holds ${this.#capacity} commitments. Wait for the next block.`;
    return { reason: "mempool-full", message };
  }

  add(commitment: Commitment): void {
    const { sender, nonce } = commitment;
    const queue = this.#queueOf(sender);
    const replaced = queue.at(nonce);
    if (replaced) {
      queue.replacements.set(nonce, (queue.replacements.get(nonce) ?? 0) + 1);
      for (const rival of [replaced, commitment]) this.#noteRival(rival);
    }
    // The wait begins with something to pack, or a commitment behind a gap could keep a place at the front for nothing.
    if (queue.readyCount === 0) this.#queues.delete(sender);
    this.#queues.set(sender, queue);
    this.#change(sender, () => queue.put(commitment));
    const victim = this.#size > this.#capacity ? this.#evictable.highestAbove(0) : undefined;
    if (victim) this.#change(victim, (crowded) => crowded.dropLast());
  }

  /** A statement has listed these, so they must be served. */
  reserve(runs: readonly NonceRun[]): void {
    for (const { sender, count } of runs) {
      this.#reserved.set(sender, Math.max(count, this.#reserved.get(sender) ?? 0));
      this.#change(sender, () => {});
    }
  }

  need(runs: readonly NonceRun[]): void {
    this.#needed = new Map(runs.map(({ sender, count }) => [sender, count]));
    this.reserve(runs);
  }

  /** Call after each block. A sender that was served goes to the back of the line. */
  prune(): void {
    const { height, accounts, rules } = this.#chain;
    this.#reserved.clear();
    this.#needed.clear();
    const maxSlots = maxSlotsOf(rules);
    // A vote may have lowered the limits. To witness a commitment that no block can hold would halt the chain.
    const isPackable = ({ expiry, slots, patience }: Commitment) =>
      expiry > height && slots <= maxSlots && patience <= rules.params.maxPatience;
    for (const [sender, queue] of [...this.#queues]) {
      const sizeBefore = queue.size;
      this.#change(sender, () => queue.catchUp(rules.params, accounts.fundsOf(sender), isPackable));
      if (queue.size < sizeBefore && this.#queues.delete(sender)) this.#queues.set(sender, queue);
    }
  }

  #noteRival(commitment: Commitment): void {
    this.rivals.set(transactionId(this.#chain.rules.genesisHash, commitment), commitment);
    const [oldest] = this.rivals.size > MAX_RIVALS ? this.rivals.keys() : [];
    if (oldest) this.rivals.delete(oldest);
  }

  #queueOf(sender: Address): SenderQueue {
    const { rules, accounts } = this.#chain;
    return this.#queues.get(sender) ?? new SenderQueue(rules.params, accounts.fundsOf(sender));
  }

  #change(sender: Address, change: (queue: SenderQueue) => void): void {
    const queue = this.#queues.get(sender);
    if (!queue) return;
    this.#size -= queue.size;
    change(queue);
    this.#size += queue.size;
    if (queue.size === 0) this.#queues.delete(sender);
    const strandedRank = maxQueuedOf(this.#chain.rules.params) + 1;
    const rank = queue.span > queue.readyCount ? strandedRank : queue.span;
    this.#evictable.set(sender, queue.span > (this.#reserved.get(sender) ?? 0) ? rank : 0);
  }
}
