import { setTimeout as sleep } from "node:timers/promises";
import { ACCOUNTS_PER_PIECE, type Chain, type Execution, offerEncodingOf, PIECE } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { ChainStore } from "../store/chain-store.ts";
import { unlessPruned } from "../store/errors.ts";
import type { PeerId } from "../sync/ports.ts";
import { ENCODED_BLOCK, type Question } from "./messages.ts";
import { type FrozenState, RECENT_STATES, RecentStates } from "./recent-states.ts";

const MAX_FROZEN = 4;
/** A state is held this long after it was last asked for, which leaves a killed node time to come back for it. */
const LEASE_MS = 60_000;
/** So that nobody can keep all the places filled with old states. */
const MAX_FROZEN_MS = 30 * 60_000;
/** To all peers together, so that serving leaves the processor to the chain. */
const BYTES_PER_SECOND = 16 * 1024 * 1024;
/** What an answer counts as, however short it is. */
const LEAST_BYTES = 32 * 1024;

interface Lease {
  readonly state: FrozenState;
  readonly sinceMs: number;
  /** When each peer last asked for it. */
  readonly askedAtMs: Map<PeerId, number>;
}

/** Serves snapshots of the latest states. It copies nothing until a peer asks. */
export class SnapshotServer {
  readonly #chain: Chain;
  readonly #store: ChainStore;
  readonly #recent: RecentStates;
  readonly #leases = new Map<number, Lease>();
  #isStopped = false;
  #turn: Promise<unknown> = Promise.resolve();

  /** The chain must not be ahead of the store yet. */
  constructor(chain: Chain, store: ChainStore) {
    this.#chain = chain;
    this.#store = store;
    this.#recent = new RecentStates(chain);
  }

  /** Call for each block, once it is on disk. */
  advance(execution: Execution): void {
    this.#recent.advance(execution);
    this.#expire();
  }

  /** For each peer that is fetching a snapshot, or has just done so, the first block that goes with it. */
  firstBlocks(): Map<PeerId, number> {
    const leases = [...this.#leases].sort(([a], [b]) => b - a);
    return new Map(
      leases.flatMap(([height, { askedAtMs }]) =>
        [...askedAtMs.keys()].map((peer) => [peer, Math.max(1, height - 2)] as const),
      ),
    );
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#turn;
  }

  /** One at a time, each followed by a rest. */
  answer(peer: PeerId, question: Question): Promise<Uint8Array | undefined> {
    const answer = this.#turn.then(() => unlessPruned(this.#answer(peer, question)));
    const rest = (bytes?: Uint8Array) =>
      this.#isStopped ? undefined : sleep((1000 * Math.max(bytes?.length ?? 0, LEAST_BYTES)) / BYTES_PER_SECOND);
    this.#turn = answer.then(rest, () => {});
    return answer;
  }

  async #answer(peer: PeerId, question: Question): Promise<Uint8Array | undefined> {
    if (this.#isStopped) return undefined;
    this.#expire();
    if (question.type === "offer") return this.#offer(peer, question.resumed, question.trust);
    if (question.type === "block") {
      const height = await this.#store.heightOfHash(question.hash);
      return height ? ENCODED_BLOCK.encode(await this.#store.encodedBlock(height)) : undefined;
    }
    const { height, index, root } = question;
    const state = this.#lease(peer, height);
    if (state?.pieceRoots[index] !== root) return undefined;
    return PIECE.encode(state.accounts.slice(index * ACCOUNTS_PER_PIECE, (index + 1) * ACCOUNTS_PER_PIECE));
  }

  async #offer(peer: PeerId, resumed = 0, trust?: Hex): Promise<Uint8Array | undefined> {
    const store = this.#store;
    const least = trust ? await store.heightOfHash(trust) : 1;
    if (least === undefined) return undefined;
    const head = this.#recent.height;
    const newest = Math.max(0, ...this.#leases.keys());
    const held = this.#leases.has(resumed) ? [resumed] : [];
    const fresh = head - newest <= RECENT_STATES / 2 ? [newest] : [];
    for (const height of [...held, ...fresh, head, newest]) {
      const state = height >= least && this.#lease(peer, height);
      if (!state) continue;
      const { ledger, pieceRoots } = state;
      return offerEncodingOf(this.#chain.rules.version).encode({
        ...(await store.certifiedHeader(height)),
        setChanges: await store.setChanges(this.#chain, ledger.governance),
        ledger,
        pieceRoots,
        hasThirdBlock: height - 2 >= store.earliest,
        trusted: trust ? (await store.digest(least)).header : undefined,
      });
    }
    return undefined;
  }

  #lease(peer: PeerId, height: number): FrozenState | undefined {
    const nowMs = performance.now();
    if (!this.#leases.has(height) && this.#leases.size < MAX_FROZEN) {
      const state = this.#recent.freeze(height);
      if (state) this.#leases.set(height, { state, sinceMs: nowMs, askedAtMs: new Map() });
    }
    const lease = this.#leases.get(height);
    lease?.askedAtMs.set(peer, nowMs);
    return lease?.state;
  }

  #expire(): void {
    const nowMs = performance.now();
    for (const [height, { sinceMs, askedAtMs }] of this.#leases) {
      for (const [peer, atMs] of askedAtMs) if (nowMs - atMs > LEASE_MS) askedAtMs.delete(peer);
      if (askedAtMs.size === 0 || nowMs - sinceMs > MAX_FROZEN_MS) this.#leases.delete(height);
    }
  }
}
