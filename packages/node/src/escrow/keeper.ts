import { decryptPiece, type EscrowReceipt, type HashedEnvelope, signReceipt } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Seat } from "../application/seat.ts";
import { chunksOf } from "../sync/bid-exchange.ts";
import type { Context } from "../sync/context.ts";
import type { PeerId } from "../sync/ports.ts";
import type { EscrowMessage } from "./messages.ts";
import type { Vault } from "./vault.ts";

/** Decrypting shares its threads with the disk, which must not wait long behind it. */
const DECRYPTIONS_AT_ONCE = 64;

type Job = readonly [envelopes: readonly HashedEnvelope[], done: (envelopes: readonly HashedEnvelope[]) => void];

/** A validator's own part in escrow. It decrypts each of its pieces once: first those that are due, then those that a wallet awaits. */
export class Keeper {
  readonly #context: Context<EscrowMessage>;
  readonly #vault: Vault;
  readonly #seat: Seat;
  /** In both, `undefined` stands for a piece that proved false. */
  readonly #pieces = new WeakMap<HashedEnvelope, Hex | undefined>();
  readonly #receipts = new WeakMap<HashedEnvelope, EscrowReceipt | undefined>();
  /** Who awaits each receipt that is being made. */
  readonly #askers = new WeakMap<HashedEnvelope, Set<PeerId>>();
  readonly #jobs: Job[] = [];
  /** For when there is no other job. */
  readonly #ahead = new Set<HashedEnvelope>();
  #isDecrypting = false;

  constructor(context: Context<EscrowMessage>, vault: Vault, seat: Seat) {
    this.#context = context;
    this.#vault = vault;
    this.#seat = seat;
  }

  /** No envelope has a piece for a node that has not joined. One that has left still opens those that it was given. */
  get #keys(): { index: number; secretKey: Hex } {
    return { index: this.#seat.index ?? -1, secretKey: this.#seat.secretKey as Hex };
  }

  get index(): number {
    return this.#keys.index;
  }

  /** Nothing until it has been decrypted. */
  pieceOf(envelope: HashedEnvelope): Hex | undefined {
    return this.#pieces.get(envelope);
  }

  receiptFor(envelope: HashedEnvelope): EscrowReceipt | undefined {
    return this.#receipts.get(envelope);
  }

  keep(envelopes: readonly HashedEnvelope[]): void {
    this.#vault.save(envelopes, []);
    this.prepare(envelopes);
  }

  /** A bot that dies may leave more bids than could be decrypted within the window, so this starts as they come. */
  prepare(envelopes: Iterable<HashedEnvelope>): void {
    for (const envelope of envelopes) this.#ahead.add(envelope);
    this.#work();
  }

  forget(ended: readonly HashedEnvelope[]): void {
    for (const envelope of ended) this.#ahead.delete(envelope);
    if (ended.length > 0)
      this.#vault.save(
        [],
        ended.map(({ id }) => id),
      );
  }

  /** Ahead of all other work, since a deposit hangs on it. It may call back several times, with some of them each time. */
  decrypt(envelopes: readonly HashedEnvelope[], done: Job[1]): void {
    const known = envelopes.filter((envelope) => this.#pieces.has(envelope));
    const unknown = envelopes.filter((envelope) => !this.#pieces.has(envelope));
    if (known.length > 0) done(known);
    this.#jobs.unshift(...chunksOf(unknown, DECRYPTIONS_AT_ONCE).map((chunk): Job => [chunk, done]));
    this.#work();
  }

  /** For envelopes that it keeps. Each gets a receipt once it is on disk, if its piece is sound. */
  vouchFor(envelopes: readonly HashedEnvelope[], asker?: PeerId): void {
    const unbegun = envelopes.filter((envelope) => !this.#receipts.has(envelope) && !this.#askers.has(envelope));
    for (const envelope of unbegun) this.#askers.set(envelope, new Set());
    if (asker) {
      this.#answer(asker, envelopes);
      for (const envelope of envelopes) this.#askers.get(envelope)?.add(asker);
    }
    if (unbegun.length === 0) return;
    this.#vault.save([], [], () => {
      for (const chunk of chunksOf(unbegun, DECRYPTIONS_AT_ONCE)) this.#jobs.push([chunk, () => this.#sign(chunk)]);
      this.#work();
    });
  }

  #sign(envelopes: readonly HashedEnvelope[]): void {
    const askers = new Set(envelopes.flatMap((envelope) => [...(this.#askers.get(envelope) ?? [])]));
    for (const envelope of envelopes) {
      this.#receipts.set(
        envelope,
        this.pieceOf(envelope) ? signReceipt(this.#context.chain, envelope, this.#keys) : undefined,
      );
      this.#askers.delete(envelope);
    }
    for (const asker of askers) this.#answer(asker, envelopes);
  }

  #answer(asker: PeerId, envelopes: readonly HashedEnvelope[]): void {
    const receipts = envelopes.flatMap((envelope) => {
      const receipt = this.receiptFor(envelope);
      return receipt ? { id: envelope.id, signature: receipt.signature } : [];
    });
    if (receipts.length > 0) this.#context.network.send([asker], { type: "receipts", validator: this.index, receipts });
  }

  #jobAhead(): Job | undefined {
    const envelopes: HashedEnvelope[] = [];
    for (const envelope of this.#ahead) {
      this.#ahead.delete(envelope);
      if (envelopes.push(envelope) === DECRYPTIONS_AT_ONCE) break;
    }
    return envelopes.length > 0 ? [envelopes, () => {}] : undefined;
  }

  #work(): void {
    const job = this.#isDecrypting ? undefined : (this.#jobs.shift() ?? this.#jobAhead());
    if (!job) return;
    const [envelopes, done] = job;
    const unknown = envelopes.filter((envelope) => !this.#pieces.has(envelope));
    const decrypting = unknown.map((envelope) => decryptPiece(this.#vault.scheme, envelope, this.#keys));
    this.#isDecrypting = true;
    this.#vault.whenDone(Promise.all(decrypting), (pieces) => {
      for (const [at, envelope] of unknown.entries()) this.#pieces.set(envelope, pieces[at]);
      this.#isDecrypting = false;
      done(envelopes);
      this.#work();
    });
  }
}
