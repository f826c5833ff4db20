import {
  type Chain,
  type Commitment,
  type HashedEnvelope,
  maxEnvelopeLifetimeBlocks,
  transactionId,
} from "@softbid/chain";
import type { Refusal } from "@softbid/client/rpc";
import type { Address, Hex } from "@softbid/crypto";
import { maxQueuedOf, refusalOfTerms } from "../mempool/admission.ts";
import { SenderQueue } from "../mempool/sender-queue.ts";

export const MAX_ENVELOPES = 20_000;
/** With over 8 validators, this is the tighter limit. It keeps a full pool near 70 MB. */
const MAX_PIECES = 8 * MAX_ENVELOPES;
/** The second half of the pool is for senders with fewer, so that it takes many funded accounts to shut anyone out. */
export const MAX_PER_SENDER_WHEN_CROWDED = 4;

/** An envelope whose bid is in the last pack. */
export interface PackedEnvelope {
  readonly envelope: HashedEnvelope;
  readonly position: number;
}

const slotOf = ({ sender, nonce }: Commitment) => `${sender} ${nonce}`;

/** Holds each envelope for as long as its bid could need it. A wallet may have left on that promise, so none is evicted. */
export class EnvelopePool {
  readonly #chain: Chain;
  readonly #limit: number;
  readonly #byId = new Map<Hex, HashedEnvelope>();
  readonly #counts = new Map<Address, number>();
  /** Of the last pack. Most blocks never need it. */
  #positions: Map<string, number> | undefined;

  constructor(chain: Chain, limit = MAX_ENVELOPES) {
    this.#chain = chain;
    this.#limit = limit;
  }

  get size(): number {
    return this.#byId.size;
  }

  get(id: Hex): HashedEnvelope | undefined {
    return this.#byId.get(id);
  }

  /** The pool's own copy. */
  find({ id, hash, head }: HashedEnvelope): HashedEnvelope | undefined {
    const held = this.#byId.get(id);
    return held?.hash === hash && held.head.signature === head.signature ? held : undefined;
  }

  /** Every check but the signature, which costs the most and so comes last. */
  refusalOf(envelope: HashedEnvelope): Refusal | undefined {
    const { members } = this.#chain.validators;
    const { id, pieces, head } = envelope;
    if (this.#byId.has(id)) {
      return {
        reason: "bad-envelope",
        message: "this bid has another envelope already. Send that one, or sign a new bid.",
      };
    }
    if (pieces.length !== members.length || members.some(({ index }, at) => pieces[at].validator !== index)) {
      const message = `it needs a piece for each of the ${members.length} validators, in order. Seal it again.`;
      return { reason: "bad-envelope", message };
    }
    if (envelope.isDetached && this.#chain.governance.keyGeneration) {
      const message =
        "the validators are changing, and the next set would have no pieces. Detach once that is over, or stay to reveal.";
      return { reason: "set-changing", message };
    }
    // A safety net may come after its pack.
    const refusal = this.#positionOf(envelope) === undefined ? this.#refusalOfTerms(head) : undefined;
    return refusal ?? this.#refusalOfRoom(head.sender);
  }

  add(envelope: HashedEnvelope): void {
    this.#byId.set(envelope.id, envelope);
    this.#count(envelope.head.sender, 1);
  }

  packedAmong(envelopes: Iterable<HashedEnvelope> = this.#byId.values()): PackedEnvelope[] {
    return [...envelopes].flatMap((envelope) => {
      const position = this.#positionOf(envelope);
      return position === undefined ? [] : { envelope, position };
    });
  }

  /** Call after each block. Returns those that have ended: neither in the last pack, nor fit for a later one. */
  prune(): HashedEnvelope[] {
    const { height, accounts } = this.#chain;
    this.#positions = undefined;
    const ended = [...this.#byId.values()].filter((envelope) => {
      const { sender, nonce, expiry } = envelope.head;
      return (expiry <= height || nonce < accounts.fundsOf(sender).nonce) && this.#positionOf(envelope) === undefined;
    });
    for (const { id, head } of ended) {
      this.#byId.delete(id);
      this.#count(head.sender, -1);
    }
    return ended;
  }

  #refusalOfTerms(head: Commitment): Refusal | undefined {
    const { height, rules, accounts } = this.#chain;
    const latest = height + maxEnvelopeLifetimeBlocks(rules.params);
    if (head.expiry > latest) {
      return {
        reason: "distant-expiry",
        message: `the expiry ${head.expiry} is too far ahead for escrow. Use ${latest} or less.`,
      };
    }
    return refusalOfTerms(this.#chain, head, new SenderQueue(rules.params, accounts.fundsOf(head.sender)));
  }

  #refusalOfRoom(sender: Address): Refusal | undefined {
    const { rules, validators } = this.#chain;
    const capacity = Math.min(this.#limit, Math.floor(MAX_PIECES / validators.members.length));
    const remedy = "Wait a few blocks, or stay online to reveal.";
    if (this.size >= capacity)
      return { reason: "escrow-full", message: `this node holds ${capacity} envelopes. ${remedy}` };
    // Twice its queue leaves room for the bids that are packed, and for replacements.
    const share = this.size < capacity / 2 ? 2 * maxQueuedOf(rules.params) : MAX_PER_SENDER_WHEN_CROWDED;
    if ((this.#counts.get(sender) ?? 0) < share) return undefined;
    return { reason: "escrow-full", message: `this node now takes ${share} envelopes from an account. ${remedy}` };
  }

  #positionOf({ id, head }: HashedEnvelope): number | undefined {
    const { rules, state, accounts } = this.#chain;
    if (head.nonce >= accounts.fundsOf(head.sender).nonce) return undefined;
    const pack = state.packed.commitments;
    this.#positions ??= new Map(pack.map((commitment, position) => [slotOf(commitment), position]));
    const position = this.#positions.get(slotOf(head));
    // A bid that was replaced shares its nonce with the packed one, and must stay secret.
    return position !== undefined && transactionId(rules.genesisHash, pack[position]) === id ? position : undefined;
  }

  #count(sender: Address, change: number): void {
    const count = (this.#counts.get(sender) ?? 0) + change;
    if (count > 0) this.#counts.set(sender, count);
    else this.#counts.delete(sender);
  }
}
