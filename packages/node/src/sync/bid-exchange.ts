import type { Commitment, Listing, Reveal } from "@softbid/chain";
import type { Refusal } from "@softbid/client/rpc";
import type { Items } from "../mempool/mempool.ts";
import type { Context } from "./context.ts";
import { MAX_BATCH, type SyncMessage } from "./messages.ts";
import type { PeerId, Verdict } from "./ports.ts";
import type { Timers } from "./timers.ts";

/** Long enough to gather many clients' bids into one message, and too short to notice. */
const GATHER_MS = 2;
const FETCH_INTERVAL_MS = 250;

export function chunksOf<T>(items: readonly T[], size = MAX_BATCH): T[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, chunk) => items.slice(chunk * size, (chunk + 1) * size));
}

function batchesOf(height: number, items: Items): SyncMessage[] {
  return [
    ...chunksOf(items.commitments).map((commitments): SyncMessage => ({ type: "commitments", height, commitments })),
    ...chunksOf(items.reveals).map((reveals): SyncMessage => ({ type: "reveals", height, reveals })),
  ];
}

/** Passes clients' commitments and reveals on to peers, and fetches and serves those that a miner lacks. */
export class BidExchange {
  readonly #context: Context;
  readonly #timers: Timers;
  readonly #onNewItems: () => void;
  #unsent = { commitments: [] as Commitment[], reveals: [] as Reveal[] };
  #isGathering = false;
  #nextFetchMs = 0;
  readonly #nextAnswerMs = new Map<PeerId, number>();

  constructor(context: Context, timers: Timers, onNewItems: () => void) {
    this.#context = context;
    this.#timers = timers;
    this.#onNewItems = onNewItems;
  }

  submitCommitments(commitments: readonly Commitment[], mayReplace = false): (Refusal | undefined)[] {
    const { mempool, pace } = this.#context;
    const { refusal } = pace;
    if (refusal) return commitments.map((commitment) => (mempool.commitments.holds(commitment) ? undefined : refusal));
    const wasShared = commitments.map((commitment) => mempool.hasShared(commitment));
    const refusals = mempool.submitCommitments(commitments, mayReplace);
    const taken = commitments.filter((_, index) => !wasShared[index] && !refusals[index]);
    for (const commitment of taken) this.#unsent.commitments.push(commitment);
    if (taken.length > 0) this.#gather();
    return refusals;
  }

  submitCommitment(commitment: Commitment): Refusal | undefined {
    return this.submitCommitments([commitment])[0];
  }

  submitReveal(auction: number, reveal: Reveal): Refusal | undefined {
    const { mempool } = this.#context;
    const wasShared = mempool.hasShared(reveal);
    const refusal = mempool.submitReveal(auction, reveal);
    if (refusal || wasShared) return refusal;
    this.#unsent.reveals.push(reveal);
    this.#gather();
    return undefined;
  }

  fetch(listing: Listing): void {
    const { elapsedMs, chain, outbox } = this.#context;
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
    this.#nextAnswerMs.clear();
    this.#nextFetchMs = 0;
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
