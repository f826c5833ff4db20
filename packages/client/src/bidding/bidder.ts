import type { ChainIdentity } from "@softbid/chain";
import { formatAddress, fromHex } from "@softbid/crypto";
import { type Account, type Signer, signingKeyOf } from "../account.ts";
import { memoTextOf } from "../memo.ts";
import type { OpenBid, WalletPorts } from "../ports.ts";
import { fetchIdentity } from "../proof.ts";
import { RefusedError } from "../refusal.ts";
import type { TransactionView } from "../views.ts";
import { type CommitOptions, Committer } from "./committer.ts";
import { replacedBy } from "./lookup.ts";
import { firstAnswer } from "./nodes.ts";
import { type OnProgress, reporterTo } from "./progress.ts";
import { readableBids, replacedIds } from "./stored.ts";
import { Tracker } from "./tracker.ts";
import type { Transfer } from "./transfer.ts";

/** What is left out stays as it was. */
export type Replacement = Pick<Transfer, "from"> & Partial<Omit<Transfer, "nonce">>;

export function identityFrom({ nodes, signatures }: WalletPorts): Promise<ChainIdentity> {
  return firstAnswer(nodes, (node) => fetchIdentity(node, signatures));
}

function checkId(id: string): void {
  if (!/^[\da-f]{64}$/.test(id)) throw new RangeError("that is not a transaction id. Give 64 hex digits.");
}

/** A whole wallet but for its I/O. The salt is in the store before the commitment leaves. */
export class Bidder {
  readonly #ports: WalletPorts;
  readonly #committer: Committer;
  readonly #tracker: Tracker;

  constructor(ports: WalletPorts, chain: ChainIdentity) {
    this.#ports = ports;
    this.#committer = new Committer(ports, chain);
    this.#tracker = new Tracker(ports);
  }

  /** Resolves when the bid has its receipt, win or lose. */
  async send(transfer: Transfer, onProgress?: OnProgress): Promise<TransactionView> {
    return this.finish(await this.commit(transfer, { safetyNet: true }), onProgress);
  }

  /** The first half of `send`. It resolves with the transaction's id once a node has the commitment. */
  commit(transfer: Transfer, options: CommitOptions = {}): Promise<string> {
    return this.#committer.commit(transfer, options);
  }

  /** Commits anew with a pending bid's nonce. Pass the new id to `finish`, which reveals whichever is packed. */
  async replace(id: string, changes: Replacement, options: CommitOptions = {}): Promise<string> {
    checkId(id);
    if (this.#ports.store.refresh) await this.#ports.store.refresh();
    const old = this.#ports.store.openBid(this.#committer.chain.genesisHash, id);
    if (!old)
      throw new RangeError(`this wallet has no open bid ${id}. Use the wallet that sent it, before it settles.`);
    const { sender, nonce } = old.commitment;
    if (signingKeyOf(changes.from, this.#ports).address !== sender) {
      throw new RangeError(`that bid is from ${formatAddress(sender)}. Give that account's key.`);
    }
    const { recipient, ...was } = old.opening;
    const { to = formatAddress(recipient), amount = was.amount, bid = was.bid, tip = was.tip } = changes;
    const { slots = old.commitment.slots, patience = old.commitment.patience } = changes;
    const { memo = memoTextOf(fromHex(was.memo ?? "")) } = changes;
    const transfer = { ...changes, to, amount, bid, tip, slots, patience, memo, nonce };
    return this.#committer.commit(transfer, options, old).catch((error) => {
      if (!(error instanceof RefusedError && error.reason === "wrong-nonce")) throw error;
      const message = `nonce ${nonce} has been packed, so its bid can no longer change. Finish it, since it forfeits its deposit unless it is revealed.`;
      throw new RefusedError({ reason: "cannot-replace", message });
    });
  }

  /** A signature cannot be taken back, so this replaces the bid with one that sends nothing and bids nothing. */
  async drop(id: string, from: Account | Signer, options?: CommitOptions): Promise<string> {
    const to = formatAddress(signingKeyOf(from, this.#ports).address);
    return this.replace(id, { from, to, amount: 0n, bid: 0n, tip: 0n, slots: 1, patience: 0, memo: "" }, options);
  }

  /** The ids that still need `finish` on this chain. Without `all`, none that another process is following. */
  unfinished({ all = false } = {}): string[] {
    const { store } = this.#ports;
    const { genesisHash } = this.#committer.chain;
    const bids = readableBids(store, genesisHash);
    const needless = replacedIds(bids);
    for (const { id, escrow } of bids) if (escrow === "detached") needless.add(id);
    const ids = store.openBidIds(genesisHash).filter((id) => !needless.has(id));
    return all ? ids : ids.filter((id) => !store.isClaimedElsewhere?.(genesisHash, id));
  }

  /** The second half of `send`: it reveals the bid when it is packed, and waits for the draw. */
  async finish(id: string, onProgress?: OnProgress): Promise<TransactionView> {
    checkId(id);
    if (this.#ports.store.refresh) await this.#ports.store.refresh();
    const { chain } = this.#committer;
    const stored = (id: string) => this.#ports.store.openBid(chain.genesisHash, id);
    const bid = stored(id);
    const rivals = [bid ?? id, ...(bid?.replaces ?? []).map((replaced) => stored(replaced) ?? replaced)];
    const report = reporterTo(onProgress);
    const ends = await Promise.allSettled(rivals.map((rival) => this.#finishOne(chain, rival, report.seen)));
    const end = ends.find(({ status }) => status === "fulfilled") ?? ends[0];
    if (end.status === "rejected") throw end.reason;
    report.settled(end.value);
    return end.value;
  }

  async #finishOne(chain: ChainIdentity, bid: OpenBid | string, onSeen: OnProgress): Promise<TransactionView> {
    const { store } = this.#ports;
    const id = typeof bid === "string" ? bid : bid.id;
    const verdict = await this.#tracker.track(chain, bid, onSeen);
    await store.forgetBid(chain.genesisHash, id);
    if ("seen" in verdict) return verdict.seen;
    const successor = readableBids(store, chain.genesisHash).find(({ replaces }) => replaces?.includes(id));
    throw new RefusedError(successor ? replacedBy(verdict.dead.replacedBy ?? successor.id) : verdict.dead);
  }
}
