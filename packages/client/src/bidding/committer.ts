import type { ChainIdentity } from "@softbid/chain";
import { warn } from "@softbid/options";
import { mayPass } from "../follow.ts";
import { KnownSets } from "../known-sets.ts";
import type { NodeLink, OpenBid, WalletPorts } from "../ports.ts";
import { fetchIdentity } from "../proof.ts";
import { type Refusal, RefusedError } from "../refusal.ts";
import type { StatusView } from "../views.ts";
import { Escrower } from "./escrow.ts";
import { findTransaction } from "./lookup.ts";
import { firstAnswer, readyNode } from "./nodes.ts";
import { BatchSigner } from "./signer.ts";
import { submitBids } from "./submit.ts";
import type { Transfer } from "./transfer.ts";

/** Another process may take the same nonce first, or the node may fall behind. */
const MAX_TRIES = 20;

export interface CommitOptions {
  /** Called several times a second while the wallet waits for its node to catch up. */
  readonly onCatchUp?: (status: StatusView) => void;
  /** Gives up that wait. It has no effect on a commitment that has been signed. */
  readonly signal?: AbortSignal;
  /** Lets the validators reveal the bid if this wallet does not, where the chain allows. `send` does so by default. */
  readonly safetyNet?: boolean;
  /** Called if that net could not be put in place. The default is a warning. */
  readonly onUnprotected?: (cause: string) => void;
}

/** The bids of one batch tend to fail alike. */
function warningOnce(): (cause: string) => void {
  let hasWarned = false;
  return (cause) => {
    if (!hasWarned) warn(`a bid has no safety net, so it forfeits if this program stops: ${cause}`);
    hasWarned = true;
  };
}

interface Order extends CommitOptions {
  readonly transfer: Transfer;
  readonly replaced?: OpenBid;
  readonly tries: number;
  /** How often its node went away before it was signed. */
  readonly nodesLost: number;
  resolve(id: string): void;
  reject(error: unknown): void;
}

/** Commits transfers in the order in which they come. Those that come together go in one call, and so share an auction. */
export class Committer {
  /** The one that the node ran at the last commit. A devnet that was reset is another chain at the same address. */
  chain: ChainIdentity;
  readonly #ports: WalletPorts;
  #waiting: Order[] = [];
  #isWorking = false;

  constructor(ports: WalletPorts, chain: ChainIdentity) {
    this.#ports = ports;
    this.chain = chain;
  }

  commit(transfer: Transfer, options: CommitOptions, replaced?: OpenBid): Promise<string> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ ...options, transfer, replaced, tries: 1, nodesLost: 0, resolve, reject });
      if (!this.#isWorking) void this.#work();
    });
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    while (this.#waiting.length > 0) {
      const batch: Order[] = [];
      await this.#commitBatch(batch).catch((error) => {
        for (const { reject } of batch.length > 0 ? batch : this.#waiting.splice(0)) reject(error);
      });
    }
    this.#isWorking = false;
  }

  async #commitBatch(batch: Order[]): Promise<void> {
    const { nodes, clock, store, signatures } = this.#ports;
    const ready = await readyNode(nodes, clock, this.chain.genesisHash, (status) => {
      for (const { onCatchUp } of this.#stillWanted()) onCatchUp?.(status);
      return this.#waiting.length > 0;
    });
    if (!ready) return;
    if (ready.status.genesisHash !== this.chain.genesisHash) this.chain = await fetchIdentity(ready.node, signatures);
    const validators = await KnownSets.of(this.chain).current(ready.node, ready.status);
    await store.refresh?.();
    for (const order of this.#stillWanted().splice(0)) batch.push(order);

    const signer = new BatchSigner(this.#ports, this.chain, ready, validators);
    const signed = new Map<OpenBid, Order>();
    const unsigned: Order[] = [];
    for (const order of batch) {
      try {
        signed.set(await signer.sign(order.transfer, order.replaced, order.safetyNet), order);
      } catch (error) {
        const nodesLost = order.nodesLost + 1;
        if (mayPass(error) && nodesLost < nodes.length) unsigned.push({ ...order, nodesLost });
        else order.reject(error);
      }
    }
    const warnOfNoNet = warningOnce();
    const parcels = Array.from(signed, ([bid, { transfer, onUnprotected = warnOfNoNet }]) => ({
      bid,
      from: transfer.from,
      onUnprotected,
    }));
    const escrower = new Escrower(this.#ports, this.chain, ready, validators);
    const failures = await escrower.escrow(parcels);
    const sent = [...signed.keys()].filter((bid) => !failures.has(bid));
    for (const [at, refusal] of (await this.#submit(ready.node, sent)).entries())
      if (refusal) failures.set(sent[at], refusal);
    escrower.noteAccepted(sent.filter((bid) => !failures.has(bid)));
    await Promise.all([...failures.keys()].map(({ id }) => store.forgetBid(this.chain.genesisHash, id)));
    const again = [...signed].flatMap(
      ([bid, order], at) => this.#conclude(order, bid, failures.get(bid), at === 0) ?? [],
    );
    this.#waiting = [...again, ...unsigned, ...this.#waiting];
  }

  #stillWanted(): Order[] {
    for (const { signal, reject } of this.#waiting) if (signal?.aborted) reject(signal.reason);
    this.#waiting = this.#waiting.filter(({ signal }) => !signal?.aborted);
    return this.#waiting;
  }

  async #submit(node: NodeLink, bids: readonly OpenBid[]): Promise<(Refusal | null)[]> {
    const others = this.#ports.nodes.filter((other) => other !== node);
    return firstAnswer([node, ...others], async (asked) => {
      const refusals = await this.#submitTo(asked, bids);
      // The node that failed may have passed them on first, so another's refusal must not make us forget them.
      return asked === node ? refusals : bids.map(() => null);
    });
  }

  /** A commitment that has just been packed is refused too, which is no refusal. */
  async #submitTo(node: NodeLink, bids: readonly OpenBid[]): Promise<(Refusal | null)[]> {
    const refusals = await submitBids(node, bids);
    const unlessKnown = async (refusal: Refusal | null, at: number) =>
      refusal && (await findTransaction(node, bids[at].id)) ? null : refusal;
    return Promise.all(refusals.map(unlessKnown));
  }

  /** Returns the order if it should be signed anew. Only the first of a batch cannot have failed through another. */
  #conclude(order: Order, { id }: OpenBid, refusal: Refusal | Error | undefined, isFirst: boolean): Order | undefined {
    if (!refusal) return void order.resolve(id);
    if (refusal instanceof Error) return void order.reject(refusal);
    const lostRace = refusal.reason === "wrong-nonce" && order.transfer.nonce === undefined;
    // The set may have changed while a device waited for its owner.
    const isStale = refusal.reason === "bad-envelope" && order.tries === 1;
    if ((lostRace || isStale || refusal.reason === "catching-up") && order.tries <= MAX_TRIES) {
      return { ...order, tries: order.tries + (isFirst ? 1 : 0) };
    }
    return void order.reject(new RefusedError(refusal));
  }
}
