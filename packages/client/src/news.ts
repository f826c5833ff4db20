/** What is new about one transaction or account. A node's subscriptions and a client's watchers both ask through these. */
import type { Caller } from "./caller.ts";
import { isNotFound, type RpcError } from "./methods.ts";
import type { AccountNews, StatusView, TransactionNews, TransactionView } from "./views.ts";

export interface Watcher<News> {
  /** Gives what has changed since the last look, and at the first, how things stand. A look that throws loses nothing. */
  look(node: Caller, status: StatusView): Promise<{ readonly news: readonly News[]; readonly hasMore?: boolean }>;
}

/** The heights that a devnet has gone back to since it had been reverted so many times. */
export function revertsSince(seen: number | undefined, { devnet }: StatusView): readonly number[] {
  if (seen === undefined || !devnet) return [];
  const { count, heights } = devnet.reverts;
  // A lower count is that of a devnet which has restarted.
  return count === seen ? [] : heights.slice(count > seen ? seen - count : 0);
}

function orNotFound(asking: Promise<TransactionView>): Promise<TransactionView | RpcError> {
  return asking.catch((error) => {
    if (isNotFound(error)) return error as RpcError;
    throw error;
  });
}

type Terms = Pick<TransactionView, "sender" | "nonce" | "expiry">;

export class TransactionWatcher implements Watcher<TransactionNews> {
  readonly #id: string;
  /** Once it has been seen, these tell why it has gone, even on a node that has restarted. */
  #terms: Terms | undefined;
  #last: TransactionNews | undefined;
  #reverts: number | undefined;

  constructor(id: string) {
    this.#id = id;
  }

  async look(node: Caller, status: StatusView) {
    if (this.#last?.final && revertsSince(this.#reverts, status).length === 0) return { news: [] };
    const [last, latest] = [this.#last, await this.#find(node, status)];
    [this.#last, this.#reverts] = [latest, status.devnet?.reverts.count];
    this.#terms = latest.transaction ?? this.#terms;
    return { news: JSON.stringify(latest) === JSON.stringify(last) ? [] : [latest] };
  }

  async #find(node: Caller, { height }: StatusView): Promise<TransactionNews> {
    const id = this.#id;
    const found = await orNotFound(node.call("tx", { id }));
    const holder = found instanceof Error ? await this.#holderOfNonce(node, found) : found;
    const gone = { transaction: null, replacedBy: null };
    if (holder?.id === id) return { id, status: holder.status, ...gone, transaction: holder, final: holder.settled };
    if (holder) return { id, status: "replaced", ...gone, replacedBy: holder.id, final: holder.status !== "pending" };
    const isExpired = this.#terms !== undefined && height >= this.#terms.expiry;
    return { id, status: isExpired ? "expired" : "unknown", ...gone, final: isExpired };
  }

  async #holderOfNonce(node: Caller, missing: RpcError): Promise<TransactionView | undefined> {
    const id = missing.data?.replacedBy;
    const wanted = this.#terms ? { sender: this.#terms.sender, nonce: this.#terms.nonce } : id && { id };
    const holder = wanted ? await orNotFound(node.call("tx", wanted)) : undefined;
    if (!(holder instanceof Error)) return holder;
    // The nonce is used, in a block that has been pruned. To call that expired could have a payment made twice.
    if (this.#terms && holder.data?.earliestHeight) throw holder;
    return undefined;
  }
}

export class AccountWatcher implements Watcher<AccountNews> {
  readonly #address: string;
  #from: number | undefined;
  #funds: string | undefined;
  #reverts: number | undefined;

  /** Gives the receipts from block `from` on, or by default from the next. */
  constructor(address: string, from?: number) {
    this.#address = address;
    this.#from = from;
  }

  async look(node: Caller, status: StatusView) {
    const reverts = revertsSince(this.#reverts, status);
    const revertedTo = reverts.length > 0 ? Math.min(...reverts) : null;
    const from = Math.min(this.#from ?? status.height + 1, (revertedTo ?? Infinity) + 1);
    const activity = await node.call("activity", { address: this.#address, from });
    const { balance, locked, nonce, sent, received, next, height } = activity;
    const funds = `${balance} ${locked} ${nonce}`;
    const isNew = funds !== this.#funds || sent.length + received.length > 0 || revertedTo !== null;
    [this.#from, this.#funds, this.#reverts] = [next, funds, status.devnet?.reverts.count];
    return { news: isNew ? [{ ...activity, revertedTo }] : [], hasMore: next <= height };
  }
}
