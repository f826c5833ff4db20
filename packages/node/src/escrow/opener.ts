import { type HashedEnvelope, isPieceOf, openEnvelope, piecesNeeded } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Route } from "../mempool/unshared.ts";
import { type BidExchange, chunksOf } from "../sync/bid-exchange.ts";
import type { Context } from "../sync/context.ts";
import type { PeerId, Verdict } from "../sync/ports.ts";
import { Timers } from "../sync/timers.ts";
import type { PackedEnvelope } from "./envelope-pool.ts";
import type { Keeper } from "./keeper.ts";
import type { EscrowMessage, PublishedPiece } from "./messages.ts";
import type { Vault } from "./vault.ts";

export interface OpenerParts {
  readonly context: Context<EscrowMessage>;
  readonly vault: Vault;
  readonly bids: BidExchange;
  /** Absent on a follower, which has no pieces of its own. */
  readonly keeper: Keeper | undefined;
}

interface Unopened extends PackedEnvelope {
  /** By validator, and no more than it takes. */
  readonly pieces: Map<number, Hex>;
}

/** Turns the envelopes of one final pack into reveals. Pieces are published only from here, so no other bid is ever opened. */
export class Opener {
  readonly #parts: OpenerParts;
  readonly #timers: Timers;
  readonly #auction: number;
  readonly #byPosition = new Map<number, Unopened>();
  /** Those whose piece this validator has yet to publish. */
  readonly #waiting = { detached: [] as Unopened[], nets: [] as Unopened[] };
  #startedAtMs: number | undefined;
  #isHalfway = false;

  constructor(parts: OpenerParts) {
    this.#parts = parts;
    this.#timers = new Timers(parts.context.clock);
    this.#auction = parts.context.chain.height;
  }

  add(packed: readonly PackedEnvelope[]): void {
    for (const each of packed) {
      const unopened = { ...each, pieces: new Map() };
      this.#byPosition.set(each.position, unopened);
      this.#waiting[each.envelope.isDetached ? "detached" : "nets"].push(unopened);
    }
    this.advance();
  }

  /** Call once the pack is on disk. */
  start(): void {
    this.#startedAtMs = this.#parts.context.elapsedMs();
    this.#timers.after(this.#halfwayMs(), () => {
      this.#isHalfway = true;
      this.advance();
    });
    this.advance();
  }

  /** Nobody is going to reveal a detached bid, so only a safety net waits, for half of the time that its wallet has. */
  advance(): void {
    if (this.#startedAtMs === undefined || this.#timers.closed) return;
    const { detached, nets } = this.#waiting;
    if (detached.length > 0) this.#publish(detached.splice(0));
    if (nets.length === 0) return;
    // A devnet that is stopping cuts its block time short.
    this.#isHalfway ||= this.#parts.context.elapsedMs() - this.#startedAtMs >= this.#halfwayMs();
    if (this.#isHalfway) this.#publish(nets.splice(0));
  }

  close(): void {
    this.#timers.close();
  }

  /** A piece that fails its hash blames nobody: its sender may have signed two envelopes for one bid. */
  receive(pieces: readonly PublishedPiece[], route: Route): Verdict {
    const sound = pieces.filter(({ position, validator, piece }) => {
      const unopened = this.#byPosition.get(position);
      return unopened && isPieceOf(unopened.envelope, validator, piece);
    });
    const fresh = this.#take(sound);
    if (fresh.length > 0 && route === "gossip" && sound.length === pieces.length) return "accept";
    this.#gossip(fresh);
    return "ignore";
  }

  /** For a peer that may have missed the gossip. */
  shareWith(peer: PeerId): void {
    const held = [...this.#byPosition.values()].flatMap(({ position, pieces }) =>
      Array.from(pieces, ([validator, piece]) => ({ position, validator, piece })),
    );
    for (const message of this.#batchesOf(held)) this.#parts.context.network.send([peer], message);
  }

  #halfwayMs(): number {
    const { chain, pace } = this.#parts.context;
    return (pace.blockTimeMs + chain.rules.params.revealWindowMs) / 2;
  }

  #publish(due: readonly Unopened[]): void {
    const { context, bids, keeper } = this.#parts;
    if (!keeper) return;
    const lacking = new Map<HashedEnvelope, number>();
    for (const { envelope, position } of due) {
      const reveal = context.mempool.reveals.get(position);
      // A cheat may have sent the reveal to this validator alone, so that it would keep its piece from the rest.
      if (reveal) bids.submitReveal(this.#auction, reveal);
      else lacking.set(envelope, position);
    }
    keeper.decrypt([...lacking.keys()], (envelopes) => {
      if (this.#timers.closed) return;
      const own = envelopes.flatMap((envelope) => {
        const piece = keeper.pieceOf(envelope);
        return piece ? { position: lacking.get(envelope) as number, validator: keeper.index, piece } : [];
      });
      this.#gossip(this.#take(own));
    });
  }

  /** Returns those that were still needed. */
  #take(sound: readonly PublishedPiece[]): PublishedPiece[] {
    const complete: Unopened[] = [];
    const fresh = sound.filter(({ position, validator, piece }) => {
      const unopened = this.#byPosition.get(position) as Unopened;
      const { envelope, pieces } = unopened;
      const needed = piecesNeeded(envelope.pieces.length);
      if (pieces.size >= needed || pieces.has(validator)) return false;
      if (pieces.set(validator, piece).size === needed) complete.push(unopened);
      return true;
    });
    if (complete.length > 0) this.#open(complete);
    return fresh;
  }

  /** A false envelope gives no opening, or one that is refused, and its sender forfeits. */
  #open(complete: readonly Unopened[]): void {
    const { vault, bids } = this.#parts;
    const opening = complete.map(({ envelope, pieces }) => openEnvelope(vault.scheme, envelope, [...pieces.values()]));
    vault.whenDone(Promise.all(opening), (openings) => {
      for (const [at, { position }] of complete.entries()) {
        const opened = openings[at];
        if (opened) bids.submitReveal(this.#auction, { position, ...opened });
      }
    });
  }

  #gossip(pieces: readonly PublishedPiece[]): void {
    for (const message of this.#batchesOf(pieces)) this.#parts.context.network.gossip(message);
  }

  #batchesOf(all: readonly PublishedPiece[]): EscrowMessage[] {
    return chunksOf(all).map((pieces) => ({ type: "pieces", height: this.#auction + 1, pieces }));
  }
}
