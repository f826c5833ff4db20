import { type Commitment, isSameCommitment } from "@softbid/chain/bid";
import type { Chain } from "@softbid/chain/chain";
import { packableCount } from "@softbid/chain/witnessed";
import type { Refusal } from "@softbid/client/refusal";
import type { Address } from "@softbid/crypto";

export const MAX_PENDING = 100_000;
/** A sender may queue this many auctions' worth of commitments. */
const MAX_QUEUED_AUCTIONS = 4;
/** Without it, a commitment behind a missing nonce could stay for ever. */
export const MAX_LIFETIME_BLOCKS = 10_000;

/**
 * Commitments with checked signatures that wait for a pack. Nothing is replaced or evicted between blocks, so whatever a
 * statement lists can be served until its height is final.
 */
export class CommitmentPool {
  readonly #chain: Chain;
  readonly #bySender = new Map<Address, Map<number, Commitment>>();
  #size = 0;

  constructor(chain: Chain) {
    this.#chain = chain;
  }

  get size(): number {
    return this.#size;
  }

  *all(): Iterable<Commitment> {
    for (const queue of this.#bySender.values()) yield* queue.values();
  }

  holds(commitment: Commitment): boolean {
    return isSameCommitment(commitment, this.#bySender.get(commitment.sender)?.get(commitment.nonce));
  }

  /** The sender's commitments from its next nonce up to the first gap. */
  runOf(sender: Address, maxCount = Number.POSITIVE_INFINITY): Commitment[] {
    const queue = this.#bySender.get(sender);
    const { nonce } = this.#chain.accounts.fundsOf(sender);
    const run: Commitment[] = [];
    for (let next = queue?.get(nonce); next && run.length < maxCount; next = queue?.get(nonce + run.length)) {
      run.push(next);
    }
    return run;
  }

  nextNonce(sender: Address): number {
    return this.#chain.accounts.fundsOf(sender).nonce + this.runOf(sender).length;
  }

  /** What the next block could pack, if it had room for all. The senders who have waited longest come first. */
  *packableRuns(): Iterable<Commitment[]> {
    const { rules, accounts } = this.#chain;
    for (const sender of this.#bySender.keys()) {
      const run = this.runOf(sender, packableCount(rules.params, accounts.fundsOf(sender)));
      if (run.length > 0) yield run;
    }
  }

  /** Every check but the signature, which costs the most and so comes last. */
  refusalOf({ sender, nonce, expiry }: Commitment): Refusal | undefined {
    const { height, accounts, rules } = this.#chain;
    const funds = accounts.fundsOf(sender);
    const queued = nonce - funds.nonce + 1;
    const maxQueued = MAX_QUEUED_AUCTIONS * rules.params.maxPerAccount;
    if (expiry <= height) {
      const message = `the commitment expired at height ${expiry}, and the next block is ${height + 1}. Sign it with a later expiry.`;
      return { reason: "expired", message };
    }
    if (expiry > height + MAX_LIFETIME_BLOCKS) {
      const message = `the expiry ${expiry} is too far ahead. Use ${height + MAX_LIFETIME_BLOCKS} or less.`;
      return { reason: "distant-expiry", message };
    }
    if (queued < 1 || this.#bySender.get(sender)?.has(nonce)) {
      return { reason: "wrong-nonce", message: `nonce ${nonce} is already used. Use ${this.nextNonce(sender)}.` };
    }
    if (queued > maxQueued) {
      return { reason: "too-many", message: `an account may queue ${maxQueued} commitments. Wait for the next block.` };
    }
    const deposits = BigInt(queued) * rules.params.deposit;
    if (funds.balance < deposits) {
      const message = `the balance of ${funds.balance} does not cover ${deposits} in deposits. Fund the account first.`;
      return { reason: "low-balance", message };
    }
    if (this.#size >= MAX_PENDING) {
      return {
        reason: "mempool-full",
        message: `the mempool holds ${MAX_PENDING} commitments. Wait for the next block.`,
      };
    }
    return undefined;
  }

  add(commitment: Commitment): void {
    const queue = this.#bySender.get(commitment.sender) ?? new Map<number, Commitment>();
    if (!queue.has(commitment.nonce)) this.#size++;
    this.#bySender.set(commitment.sender, queue.set(commitment.nonce, commitment));
  }

  /**
   * Drops what the last block packed or outlived, and what its sender can no longer back, since the same money could
   * otherwise fill the pool by moving from account to account. A sender that was served goes to the back of the line.
   */
  prune(): void {
    const { height, accounts, rules } = this.#chain;
    for (const [sender, queue] of [...this.#bySender]) {
      const { nonce, balance, locked } = accounts.fundsOf(sender);
      const firstUnbacked = nonce + Number((balance + locked) / rules.params.deposit);
      const sizeBefore = queue.size;
      for (const held of queue.values()) {
        if (held.nonce < nonce || held.nonce >= firstUnbacked || held.expiry <= height) queue.delete(held.nonce);
      }
      if (queue.size === sizeBefore) continue;
      this.#size -= sizeBefore - queue.size;
      this.#bySender.delete(sender);
      if (queue.size > 0) this.#bySender.set(sender, queue);
    }
  }
}
