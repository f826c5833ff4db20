import type { AlreadyChecked, Chain } from "@softbid/chain";
import {
  beginSignatureChecks,
  type Commitment,
  type Evidence,
  isSameReveal,
  isValidStatement,
  type Listing,
  provesDoubleSign,
  type Reveal,
  revealFault,
  type SignatureCheck,
  STATEMENT,
  type Statement,
  shareChecks,
} from "@softbid/chain";
import type { Refusal } from "@softbid/client/rpc";
import { ActPool } from "./act-pool.ts";
import { refusalOfReveal } from "./admission.ts";
import { CommitmentPool, type PendingCommitments } from "./commitment-pool.ts";
import { EvidencePool } from "./evidence-pool.ts";
import { fairShares } from "./fair-shares.ts";
import { type Route, Unshared } from "./unshared.ts";

/** `accept` passes a peer's message on, `ignore` drops it, and `reject` blames the peer that sent it. */
export type Verdict = "accept" | "ignore" | "reject";

export interface Items {
  readonly commitments: readonly Commitment[];
  readonly reveals: readonly Reveal[];
}

/** A validator's own statement, and all that it lists. */
export interface Testimony {
  readonly statement: Statement;
  readonly items: Items;
}

/** Everything held for the next block. Items get in only through its own checks, which is why `checked` can vouch for them. */
export class Mempool {
  readonly acts: ActPool;
  readonly #chain: Chain;
  readonly #commitments: CommitmentPool;
  readonly #evidence: EvidencePool;
  readonly #reveals = new Map<number, Reveal>();
  readonly #statements = new Map<number, Statement>();
  readonly #unshared = new Unshared((item) =>
    "position" in item ? this.#reveals.get(item.position) : this.#commitments.find(item),
  );

  readonly checked: AlreadyChecked = {
    commitment: (commitment) => this.#commitments.holds(commitment),
    reveal: (reveal) => isSameReveal(reveal, this.#reveals.get(reveal.position)),
    statement: (statement) => {
      const held = this.#statements.get(statement.validator);
      if (held === undefined || held === statement) return held === statement;
      return Buffer.compare(STATEMENT.encode(held), STATEMENT.encode(statement)) === 0;
    },
  };

  constructor(chain: Chain, capacity?: number) {
    this.acts = new ActPool(chain);
    this.#chain = chain;
    this.#commitments = new CommitmentPool(chain, capacity);
    this.#evidence = new EvidencePool(chain);
  }

  get commitments(): PendingCommitments {
    return this.#commitments;
  }

  /** For the last pack, by position. */
  get reveals(): ReadonlyMap<number, Reveal> {
    return this.#reveals;
  }

  /** By validator. */
  get statements(): ReadonlyMap<number, Statement> {
    return this.#statements;
  }

  get evidence(): readonly Evidence[] {
    return this.#evidence.forBlock();
  }

  get holdsEveryReveal(): boolean {
    return this.#reveals.size === this.#chain.state.packed.commitments.length;
  }

  hasShared(item: Commitment | Reveal): boolean {
    return this.#unshared.isShared(item);
  }

  /** From a client, which must keep its nonces in order. Sending the same commitment again is harmless. */
  submitCommitments(commitments: readonly Commitment[], mayReplace = false): (Refusal | undefined)[] {
    const isSigned = beginSignatureChecks(this.#chain.rules, this.#unheld(commitments));
    this.#unshared.noteShared(commitments);
    return commitments.map((commitment) => this.#submit(commitment, isSigned, mayReplace));
  }

  /** From a peer. They may come ahead of their turn, since gossip keeps no order. */
  receiveCommitments(commitments: readonly Commitment[], route: Route = "gossip"): Verdict {
    // An older chain's peers may run a release that cannot read these, and would ban whoever passed one on.
    if (!this.#chain.rules.version.takesPatience && commitments.some(({ patience }) => patience > 0)) return "reject";
    const unseen = this.#unheld(commitments);
    const isWanted = (commitment: Commitment) => !this.#commitments.refusalOf(commitment, true);
    if (!unseen.some(isWanted) && !this.#unshared.wouldShare(commitments, route)) return "ignore";
    // Those that we do not keep are checked too, because the whole batch goes on in our name.
    if (!unseen.every(beginSignatureChecks(this.#chain.rules, unseen))) return "reject";
    for (const commitment of unseen) if (isWanted(commitment)) this.#commitments.add(commitment);
    this.#unshared.noteAccepted(commitments, unseen, route);
    return "accept";
  }

  submitReveal(auction: number, reveal: Reveal): Refusal | undefined {
    const refusal = refusalOfReveal(this.#chain, auction, reveal);
    if (refusal) return refusal;
    this.#unshared.noteShared([reveal]);
    this.#reveals.set(reveal.position, reveal);
    return undefined;
  }

  receiveReveals(reveals: readonly Reveal[], route: Route = "gossip"): Verdict {
    const { rules, state } = this.#chain;
    const unseen = reveals.filter(({ position }) => !this.#reveals.has(position));
    if (unseen.length === 0 && !this.#unshared.wouldShare(reveals, route)) return "ignore";
    if (reveals.some((reveal) => revealFault(rules, state.packed.commitments, reveal))) return "reject";
    for (const reveal of unseen) this.#reveals.set(reveal.position, reveal);
    this.#unshared.noteAccepted(reveals, unseen, route);
    return "accept";
  }

  receiveStatement(statement: Statement): Verdict {
    return this.receiveStatements([statement])[0];
  }

  receiveStatements(statements: readonly Statement[]): Verdict[] {
    const { height } = this.#chain;
    const isNew = (statement: Statement) =>
      statement.height === height + 1 && !this.#statements.has(statement.validator);
    const hasValidShare = shareChecks(this.#chain, statements.filter(isNew));
    return statements.map((statement) => {
      if (!isNew(statement)) return "ignore";
      if (!isValidStatement(this.#chain, statement, hasValidShare)) return "reject";
      this.#statements.set(statement.validator, statement);
      return "accept";
    });
  }

  receiveEvidence(evidence: Evidence): Verdict {
    if (!this.#evidence.wants(evidence)) return "ignore";
    if (!provesDoubleSign(this.#chain, evidence)) return "reject";
    this.#evidence.add(evidence);
    return "accept";
  }

  /** The one way in without a check: this node signed the statement itself, now or before a restart, over checked items. */
  standBy({ statement, items }: Testimony): void {
    this.#commitments.reserve(statement.pending);
    for (const commitment of this.#unheld(items.commitments)) this.#commitments.add(commitment);
    for (const reveal of items.reveals) this.#reveals.set(reveal.position, reveal);
    this.#statements.set(statement.validator, statement);
  }

  /** Makes room for what this miner must fetch before it can build. */
  need({ pending }: Listing): void {
    this.#commitments.need(pending);
  }

  /** What a statement signed now would list. */
  listing(): Listing {
    const runs = fairShares(this.#commitments.packableRuns(), this.#chain.rules.params.maxPack);
    const pending = runs.map((run) => ({ sender: run[0].sender, count: run.length }));
    return {
      pending: pending.sort((a, b) => (a.sender < b.sender ? -1 : 1)),
      reveals: [...this.#reveals.keys()].sort((a, b) => a - b),
    };
  }

  /** As many of the listed items as are held. */
  itemsIn({ pending, reveals }: Listing): Items {
    const commitments: Commitment[] = [];
    for (const { sender, count } of pending) {
      const room = this.#chain.rules.params.maxPack - commitments.length;
      for (const commitment of this.#commitments.runOf(sender, Math.min(count, room))) commitments.push(commitment);
    }
    return { commitments, reveals: reveals.flatMap((position) => this.#reveals.get(position) ?? []) };
  }

  /** Call after each block. */
  advance(): void {
    this.#commitments.prune();
    this.#evidence.prune();
    this.acts.prune();
    this.#reveals.clear();
    this.#statements.clear();
  }

  #submit(commitment: Commitment, isSigned: SignatureCheck, mayReplace: boolean): Refusal | undefined {
    if (this.#commitments.holds(commitment)) return undefined;
    const refusal = this.#commitments.refusalOf(commitment, mayReplace);
    if (refusal) return refusal;
    const nextNonce = this.#commitments.nextNonce(commitment.sender);
    if (commitment.nonce > nextNonce) {
      return { reason: "wrong-nonce", message: `nonce ${commitment.nonce} would leave a gap. Use ${nextNonce}.` };
    }
    if (!isSigned(commitment)) {
      return { reason: "bad-signature", message: "the signature is not valid. Sign for this chain's genesis hash." };
    }
    this.#commitments.add(commitment);
    return undefined;
  }

  #unheld(commitments: readonly Commitment[]): Commitment[] {
    return commitments.filter((commitment) => !this.#commitments.holds(commitment));
  }
}
