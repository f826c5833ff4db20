import type { ValidatorKeys } from "@softbid/chain";
import { blockHashOf, type Certificate, signVote } from "@softbid/chain";
import type { Candidate } from "../../application/application.ts";
import type { Context } from "../../sync/context.ts";
import { INITIAL_STATE } from "../builtin/tendermint.ts";
import type { DriverParts, HeightDriver } from "../engine.ts";

/**
 * One height whose block CometBFT decides. Each validator then signs that block, and a quorum of those signatures is its
 * certificate. So the store, the wallet's proof and `verify` need know nothing of the engine.
 */
export class OrderedHeight implements HeightDriver {
  readonly state = INITIAL_STATE;
  readonly context: Context;
  readonly #parts: DriverParts;
  readonly #onAdvance: () => void;
  #decided: Candidate | undefined;

  constructor(context: Context, parts: DriverParts, onAdvance: () => void) {
    this.context = context;
    this.#parts = parts;
    this.#onAdvance = onAdvance;
  }

  advance(): void {
    if (this.#decided) {
      const certificate = this.#parts.log.votes.certificate("precommit", 0, blockHashOf(this.#decided.block.header));
      if (certificate.votes.length >= this.context.chain.validators.quorum) this.certify(certificate);
    }
    this.#onAdvance();
  }

  /** `never` if this validator may not mine the height, and `later` while statements or witnessed items are missing. */
  draft(): Candidate | "later" | "never" {
    const { signer, strategy, fetch } = this.#parts;
    const round = this.#nextOwnRound();
    if (!signer || round === undefined) return "never";
    if (!this.context.app.canDraft) return "later";
    const drafted = signer.propose(round, (draft) => strategy.chooseBody(draft));
    if (!("missing" in drafted)) return drafted;
    fetch(drafted.missing);
    return "later";
  }

  /** Only one block is ever final, so this signature needs no saving to stay the only one. */
  decide(candidate: Candidate, keys: ValidatorKeys | undefined): void {
    const { chain, outbox } = this.context;
    const { header } = candidate.block;
    this.#decided = candidate;
    if (keys) {
      const ballot = {
        type: "precommit",
        height: header.height,
        round: 0,
        validator: keys.index,
        value: blockHashOf(header),
      } as const;
      const vote = signVote(chain.rules, ballot, keys.secretKey);
      this.#parts.log.addVote(vote);
      outbox.broadcast({ type: "vote", vote });
    }
    this.advance();
  }

  /** The caller has checked the certificate. */
  certify(certificate: Certificate): void {
    const decided = this.#decided;
    this.#decided = undefined;
    if (decided && !this.#parts.timers.closed)
      this.#parts.decided({ block: decided.block, execution: decided.execution, certificate });
  }

  /** A header names its miner by a round. Two drafts for one round would be a double signature, so each takes a new one. */
  #nextOwnRound(): number | undefined {
    const { chain } = this.context;
    const { signer } = this.#parts;
    const first = (signer?.record.votes.at(-1)?.round ?? -1) + 1;
    const rounds = chain.validators.members.map((_, offset) => first + offset);
    return rounds.find((round) => chain.proposer(round) === signer?.index);
  }
}
