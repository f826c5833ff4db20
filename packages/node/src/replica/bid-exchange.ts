import {
  beginSignatureChecks,
  type Commitment,
  type Reveal,
  revealFault,
  type SignatureCheck,
} from "@softbid/chain/bid";
import type { Listing } from "@softbid/chain/statement";
import type { Refusal } from "@softbid/client/refusal";
import type { Address } from "@softbid/crypto";
import type { Items } from "../mempool/mempool.ts";
import type { Context } from "./context.ts";
import { MAX_BATCH, type Message } from "./messages.ts";
import type { PeerId, Verdict } from "./ports.ts";
import type { Timers } from "./timers.ts";

/** Long enough to gather many clients' bids into one message, and too short to notice. */
const GATHER_MS = 2;
const FETCH_INTERVAL_MS = 250;

function chunks<T>(items: readonly T[]): T[][] {
  const count = Math.ceil(items.length / MAX_BATCH);
  return Array.from({ length: count }, (_, chunk) => items.slice(chunk * MAX_BATCH, (chunk + 1) * MAX_BATCH));
}

function batchesOf(height: number, items: Items): Message[] {
  return [
    ...chunks(items.commitments).map((commitments): Message => ({ type: "commitments", height, commitments })),
    ...chunks(items.reveals).map((reveals): Message => ({ type: "reveals", height, reveals })),
  ];
}

/** Takes commitments and reveals from clients and peers into the mempool, and passes them on. */
export class BidExchange {
  readonly #context: Context;
  readonly #timers: Timers;
  readonly #onNewItems: () => void;
  #unsent = { commitments: [] as Commitment[], reveals: [] as Reveal[] };
  #isGathering = false;
  /** Witnessed runs that this miner must have, even if its mempool is full. */
  #needed = new Map<Address, number>();
  #nextFetchMs = 0;
  readonly #nextAnswerMs = new Map<PeerId, number>();

  constructor(context: Context, timers: Timers, onNewItems: () => void) {
    this.#context = context;
    this.#timers = timers;
    this.#onNewItems = onNewItems;
  }

  /** Sending the same commitment again is harmless. */
  submitCommitments(commitments: readonly Commitment[]): (Refusal | undefined)[] {
    const isSigned = beginSignatureChecks(this.#context.chain.rules, this.#unheld(commitments));
    return commitments.map((commitment) => this.#submit(commitment, isSigned));
  }

  submitCommitment(commitment: Commitment): Refusal | undefined {
    return this.submitCommitments([commitment])[0];
  }

  #submit(commitment: Commitment, isSigned: SignatureCheck): Refusal | undefined {
    const { mempool, pace } = this.#context;
    if (mempool.commitments.holds(commitment)) return undefined;
    if (pace.closing) return { reason: "stopping", message: "the devnet is stopping. Start it again first." };
    const refusal = mempool.commitments.refusalOf(commitment);
    if (refusal) return refusal;
    const nextNonce = mempool.commitments.nextNonce(commitment.sender);
    if (commitment.nonce !== nextNonce) {
      return { reason: "wrong-nonce", message: `nonce ${commitment.nonce} would leave a gap. Use ${nextNonce}.` };
    }
    if (!isSigned(commitment)) {
      return { reason: "bad-signature", message: "the signature is not valid. Sign for this chain's genesis hash." };
    }
    mempool.commitments.add(commitment);
    this.#unsent.commitments.push(commitment);
    this.#gather();
    return undefined;
  }

  submitReveal(auction: number, reveal: Reveal): Refusal | undefined {
    const { chain, mempool } = this.#context;
    if (auction > chain.height) {
      return { reason: "too-early", message: `this node has not seen block ${auction} yet. Try again when it has.` };
    }
    if (auction < chain.height) {
      return { reason: "too-late", message: `auction ${auction} takes no more reveals. Commit to a new bid.` };
    }
    const fault = revealFault(chain.rules, chain.state.packed.commitments, reveal);
    if (fault) return { reason: "bad-reveal", message: `${fault}. Reveal what you committed to, within the cap.` };
    if (mempool.reveals.has(reveal.position)) return undefined;
    mempool.reveals.set(reveal.position, reveal);
    this.#unsent.reveals.push(reveal);
    this.#gather();
    return undefined;
  }

  /** Commitments may come ahead of their turn here, since gossip keeps no order. */
  receiveCommitments(commitments: readonly Commitment[]): Verdict {
    const { chain, mempool } = this.#context;
    const unseen = this.#unheld(commitments);
    if (!unseen.some((commitment) => this.#hasRoomFor(commitment))) return "ignore";
    // Those that we do not keep are checked too, because the whole batch goes on in our name.
    if (!unseen.every(beginSignatureChecks(chain.rules, unseen))) return "reject";
    for (const commitment of unseen) if (this.#hasRoomFor(commitment)) mempool.commitments.add(commitment);
    return "accept";
  }

  receiveReveals(reveals: readonly Reveal[]): Verdict {
    const { chain, mempool } = this.#context;
    if (reveals.every(({ position }) => mempool.reveals.has(position))) return "ignore";
    if (reveals.some((reveal) => revealFault(chain.rules, chain.state.packed.commitments, reveal))) return "reject";
    for (const reveal of reveals) mempool.reveals.set(reveal.position, reveal);
    return "accept";
  }

  fetch(listing: Listing): void {
    const { elapsedMs, chain, outbox } = this.#context;
    this.#needed = new Map(listing.pending.map(({ sender, count }) => [sender, count]));
    if (elapsedMs() < this.#nextFetchMs) return;
    this.#nextFetchMs = elapsedMs() + FETCH_INTERVAL_MS;
    outbox.broadcast({ type: "want", height: chain.height + 1, listing });
  }

  answer(peer: PeerId, listing: Listing): Verdict {
    const nowMs = this.#context.elapsedMs();
    if (nowMs < (this.#nextAnswerMs.get(peer) ?? 0)) return "ignore";
    this.#nextAnswerMs.set(peer, nowMs + FETCH_INTERVAL_MS / 2);
    this.#send([peer], this.#context.mempool.itemsIn(listing));
    return "ignore";
  }

  /** For peers that may have missed the gossip. */
  shareAll(peers: readonly PeerId[]): void {
    const { commitments, reveals } = this.#context.mempool;
    this.#send(peers, { commitments: [...commitments.all()], reveals: [...reveals.values()] });
  }

  forget(peer: PeerId): void {
    this.#nextAnswerMs.delete(peer);
  }

  /** Call before the chain moves on, while the unsent reveals still belong to its last pack. */
  closeHeight(): void {
    this.#gossipUnsent();
    this.#needed.clear();
    this.#nextAnswerMs.clear();
    this.#nextFetchMs = 0;
  }

  #unheld(commitments: readonly Commitment[]): Commitment[] {
    return commitments.filter((commitment) => !this.#context.mempool.commitments.holds(commitment));
  }

  #hasRoomFor(commitment: Commitment): boolean {
    const { chain, mempool } = this.#context;
    const refusal = mempool.commitments.refusalOf(commitment);
    if (refusal?.reason !== "mempool-full") return refusal === undefined;
    const { sender, nonce } = commitment;
    return nonce - chain.accounts.fundsOf(sender).nonce < (this.#needed.get(sender) ?? 0);
  }

  #send(peers: readonly PeerId[], items: Items): void {
    for (const batch of batchesOf(this.#context.chain.height + 1, items)) this.#context.outbox.send(peers, batch);
  }

  #gather(): void {
    if (this.#isGathering) return;
    this.#isGathering = true;
    this.#timers.after(GATHER_MS, () => {
      this.#isGathering = false;
      this.#gossipUnsent();
      this.#onNewItems();
    });
  }

  #gossipUnsent(): void {
    const { chain, network } = this.#context;
    for (const batch of batchesOf(chain.height + 1, this.#unsent)) network.gossip(batch);
    this.#unsent = { commitments: [], reveals: [] };
  }
}
