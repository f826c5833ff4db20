import { type Envelope, type EscrowReceipt, type HashedEnvelope, hashed, isSignedBySender } from "@softbid/chain";
import type { Refusal } from "@softbid/client/rpc";
import type { Hex } from "@softbid/crypto";
import type { Seat } from "../application/seat.ts";
import type { Route } from "../mempool/unshared.ts";
import { chunksOf } from "../sync/bid-exchange.ts";
import type { PeerId, Verdict } from "../sync/ports.ts";
import type { Timers } from "../sync/timers.ts";
import { EnvelopePool } from "./envelope-pool.ts";
import { Keeper } from "./keeper.ts";
import { type EscrowMessage, MAX_ENVELOPES_PER_BATCH } from "./messages.ts";
import { Opener, type OpenerParts } from "./opener.ts";

/** Long enough to gather many clients' envelopes into one message. */
const GATHER_MS = 5;
const ASK_AGAIN_MS = 500;
/** Past this the oldest is forgotten, until its wallet sends the envelope again. */
const MAX_OPEN_REQUESTS = 4096;

interface EscrowParts extends Omit<OpenerParts, "keeper"> {
  readonly timers: Timers;
  readonly seat: Seat;
  readonly capacity?: number;
}

/** For the receipts that a client of this node is waiting for. */
interface Request {
  readonly askedAtMs: number;
  /** The wallet checks them. One for each peer, so that a false one takes the place of no other's. */
  readonly answers: Map<PeerId, EscrowReceipt>;
}

/**
 * Takes envelopes from clients and peers. A safety net is gossiped. A detached bid's goes straight to each peer, and a
 * validator answers it with a receipt.
 */
export class Escrow {
  readonly #parts: EscrowParts & OpenerParts;
  readonly #pool: EnvelopePool;
  readonly #requests = new Map<Hex, Request>();
  readonly #unsent: HashedEnvelope[] = [];
  #opener: Opener;

  constructor(parts: EscrowParts) {
    const { context, vault, seat, capacity } = parts;
    this.#parts = { ...parts, keeper: seat.secretKey ? new Keeper(context, vault, seat) : undefined };
    this.#pool = new EnvelopePool(context.chain, capacity);
    const saved = vault.saved.map((envelope) => this.#hashed(envelope));
    for (const envelope of saved) this.#pool.add(envelope);
    this.#parts.keeper?.prepare(saved);
    this.#opener = this.#nextOpener();
  }

  /** How many envelopes it holds. */
  get size(): number {
    return this.#pool.size;
  }

  /** Of the last pack. */
  get opener(): Opener {
    return this.#opener;
  }

  /** From a client. Sending a detached bid's again asks again for the receipts that have not come. */
  submit(envelopes: readonly Envelope[]): (Refusal | undefined)[] {
    const { chain } = this.#parts.context;
    const submitted = envelopes.map((envelope) => this.#hashed(envelope));
    const taken: HashedEnvelope[] = [];
    const refusals = submitted.map((envelope): Refusal | undefined => {
      if (this.#pool.find(envelope)) return undefined;
      const refusal = this.#pool.refusalOf(envelope);
      if (refusal) return refusal;
      if (!isSignedBySender(chain, envelope)) {
        return {
          reason: "bad-signature",
          message: "the signature is not valid. Sign the envelope's hash with the sender's key.",
        };
      }
      this.#pool.add(envelope);
      return void taken.push(envelope);
    });
    this.#keep(taken);
    const detached = this.#heldDetached(submitted);
    this.#parts.keeper?.vouchFor(detached);
    this.#sendSoon([
      ...taken.filter(({ isDetached }) => !isDetached),
      ...detached.filter(({ id }) => this.#beginAsking(id)),
    ]);
    return refusals;
  }

  /** Those that have come so far, unchecked. */
  receiptsFor(id: Hex): EscrowReceipt[] {
    const envelope = this.#pool.get(id);
    const own = envelope && this.#parts.keeper?.receiptFor(envelope);
    return [...(own ? [own] : []), ...(this.#requests.get(id)?.answers.values() ?? [])];
  }

  receive(peer: PeerId, message: EscrowMessage, route: Route): Verdict {
    if (message.type === "pieces") return this.#opener.receive(message.pieces, route);
    if (message.type === "envelopes") return this.#receiveEnvelopes(peer, message.envelopes, route);
    const { validator, receipts } = message;
    for (const { id, signature } of receipts) this.#requests.get(id)?.answers.set(peer, { validator, signature });
    return "ignore";
  }

  forget(peer: PeerId): void {
    for (const { answers } of this.#requests.values()) answers.delete(peer);
  }

  /** Call after each block. */
  advance(): void {
    this.#opener.close();
    this.#opener = this.#nextOpener();
  }

  #nextOpener(): Opener {
    const ended = this.#pool.prune();
    for (const { id } of ended) this.#requests.delete(id);
    this.#parts.keeper?.forget(ended);
    const opener = new Opener(this.#parts);
    opener.add(this.#pool.packedAmong());
    return opener;
  }

  #receiveEnvelopes(peer: PeerId, envelopes: readonly Envelope[], route: Route): Verdict {
    const received = envelopes.map((envelope) => this.#hashed(envelope));
    const unseen = received.filter((envelope) => !this.#pool.find(envelope));
    const isWanted = (envelope: HashedEnvelope) => !this.#pool.refusalOf(envelope);
    // Those that we do not keep are checked too, because the whole batch goes on in our name.
    if (unseen.some(isWanted) && !unseen.every((envelope) => isSignedBySender(this.#parts.context.chain, envelope)))
      return "reject";
    const taken: HashedEnvelope[] = [];
    for (const envelope of unseen) {
      if (!isWanted(envelope)) continue;
      this.#pool.add(envelope);
      taken.push(envelope);
    }
    this.#keep(taken);
    if (route === "direct") {
      this.#parts.keeper?.vouchFor(this.#heldDetached(received), peer);
      // Otherwise a peer that raced ahead with a direct copy could stop the gossip here.
      this.#sendSoon(taken.filter(({ isDetached }) => !isDetached));
    }
    return taken.length > 0 ? "accept" : "ignore";
  }

  #hashed(envelope: Envelope): HashedEnvelope {
    return hashed(this.#parts.context.chain.rules.genesisHash, envelope);
  }

  #heldDetached(envelopes: readonly HashedEnvelope[]): HashedEnvelope[] {
    return [...new Set(envelopes.flatMap((envelope) => (envelope.isDetached && this.#pool.find(envelope)) || []))];
  }

  #keep(taken: readonly HashedEnvelope[]): void {
    if (taken.length === 0) return;
    this.#parts.keeper?.keep(taken);
    this.#opener.add(this.#pool.packedAmong(taken));
  }

  /** False if the peers have just been asked. */
  #beginAsking(id: Hex): boolean {
    const askedAtMs = this.#parts.context.elapsedMs();
    const open = this.#requests.get(id);
    if (open && askedAtMs < open.askedAtMs + ASK_AGAIN_MS) return false;
    this.#requests.set(id, { askedAtMs, answers: open?.answers ?? new Map() });
    const [oldest] = this.#requests.keys();
    if (this.#requests.size > MAX_OPEN_REQUESTS) this.#requests.delete(oldest);
    return true;
  }

  #sendSoon(envelopes: readonly HashedEnvelope[]): void {
    if (this.#unsent.length === 0 && envelopes.length > 0)
      this.#parts.timers.after(GATHER_MS, () => this.#sendUnsent());
    this.#unsent.push(...envelopes);
  }

  #sendUnsent(): void {
    const { chain, network, peers } = this.#parts.context;
    const unsent = this.#unsent.splice(0);
    const batchesOf = (isDetached: boolean) =>
      chunksOf(
        unsent.filter((envelope) => envelope.isDetached === isDetached),
        MAX_ENVELOPES_PER_BATCH,
      );
    const height = chain.height + 1;
    for (const envelopes of batchesOf(false)) network.gossip({ type: "envelopes", height, envelopes });
    for (const envelopes of batchesOf(true)) network.send([...peers.keys()], { type: "envelopes", height, envelopes });
  }
}
