/** Finding one transaction, on the chain or in the mempool. */
import { type Chain, type Commitment, transactionId } from "@softbid/chain";
import { ErrorCode, RpcError, type TransactionView } from "@softbid/client/rpc";
import { type Address, formatAddress, type Hex } from "@softbid/crypto";
import type { PendingCommitments } from "../mempool/commitment-pool.ts";
import { sentWith } from "./account-history.ts";
import { pendingView } from "./bid-views.ts";
import type { History } from "./history.ts";
import { isWholeHash } from "./short-names.ts";

/** Worked out on the first search, so that a node which nobody asks pays nothing for an index. */
const ids = new WeakMap<Commitment, Hex>();

export class Transactions {
  readonly #chain: Chain;
  readonly #history: History;
  readonly #pending: PendingCommitments;

  constructor(chain: Chain, history: History, pending: PendingCommitments) {
    this.#chain = chain;
    this.#history = history;
    this.#pending = pending;
  }

  async withId(start: Hex): Promise<TransactionView> {
    const history = this.#history;
    const id = await history.wholeId(start, () => [
      ...Array.from(this.#pendingMatches(start), ({ id }) => id),
      ...[...this.#pending.rivals.keys()].filter((id) => id.startsWith(start)),
    ]);
    // The store is the cheaper to ask. It is asked again in case the transaction was packed in between.
    const found =
      (await history.transaction(id)) ?? this.#pendingMatches(id).next().value ?? (await history.transaction(id));
    if (found) return found;
    const rival = isWholeHash(id) ? this.#pending.rivals.get(id) : undefined;
    const holder = rival && (await this.#holderOf(rival.sender, rival.nonce));
    if (!holder) throw history.notFound(`no transaction has the id ${id}. Check it.`);
    if (holder.id === id) return holder;
    const message = `transaction ${id} was replaced by ${holder.id}. Look that one up.`;
    throw new RpcError(ErrorCode.notFound, message, { replacedBy: holder.id });
  }

  async withNonce(sender: Address, nonce: number): Promise<TransactionView> {
    const holder = await this.#holderOf(sender, nonce);
    if (holder) return holder;
    throw new RpcError(ErrorCode.notFound, `${formatAddress(sender)} has sent nothing with nonce ${nonce}. Check it.`);
  }

  async #holderOf(sender: Address, nonce: number): Promise<TransactionView | undefined> {
    const depth = nonce - this.#chain.accounts.fundsOf(sender).nonce;
    if (depth < 0) return sentWith(this.#history, sender, nonce);
    const pending = this.#pending.runOf(sender, depth + 1)[depth];
    return pending && pendingView(this.#chain.rules, pending);
  }

  *#pendingMatches(start: Hex): Generator<TransactionView, undefined> {
    const { rules } = this.#chain;
    for (const commitment of this.#pending.all()) {
      const id = ids.get(commitment) ?? transactionId(rules.genesisHash, commitment);
      ids.set(commitment, id);
      if (id.startsWith(start)) yield pendingView(rules, commitment);
    }
  }
}
