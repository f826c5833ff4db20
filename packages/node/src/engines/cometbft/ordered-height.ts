import {
  blockHashOf,
  type Certificate,
  evidenceOf,
  isAuthenticVote,
  signVote,
  type ValidatorKeys,
  type Vote,
} from "@softbid/chain";
import type { Candidate } from "../../application/application.ts";
import type { Progress } from "../../sync/messages.ts";
import type { Verdict } from "../../sync/ports.ts";
import type { HeightDriver, Host } from "../engine.ts";

/** A validator's signature on the block that CometBFT decided. It is a precommit of round 0, as a certificate needs. */
export interface Endorsement {
  readonly type: "vote";
  readonly vote: Vote;
}

export type Endorser = Pick<ValidatorKeys, "index" | "secretKey">;

/** Two from one validator are evidence, and any more would only fill memory. */
const MAX_VOTES_PER_VALIDATOR = 2;

/**
 * One height whose block CometBFT decides. Each validator then signs that block, and a quorum of those signatures is its
 * certificate. So the store, the wallet's proof and `verify` need know nothing of the engine.
 */
export class OrderedHeight implements HeightDriver<Endorsement> {
  readonly host: Host<Endorsement>;
  readonly #onAdvance: () => void;
  readonly #votes: Vote[] = [];
  #decided: Candidate | undefined;

  constructor(host: Host<Endorsement>, onAdvance: () => void) {
    this.host = host;
    this.#onAdvance = onAdvance;
  }

  get progress(): Partial<Progress> {
    return { precommits: this.#votes.map(({ validator }) => validator) };
  }

  advance(): void {
    if (this.#decided) {
      const hash = blockHashOf(this.#decided.block.header);
      const votes = this.#votes.flatMap(({ value, validator, signature }) =>
        value === hash ? { validator, signature } : [],
      );
      votes.sort((a, b) => a.validator - b.validator);
      if (votes.length >= this.host.validators.quorum) this.certify({ round: 0, votes });
    }
    this.#onAdvance();
  }

  receive({ vote }: Endorsement): Verdict {
    if (vote.type === "proposal") return "reject";
    if (vote.type !== "precommit" || vote.round !== 0 || !this.#wants(vote)) return "ignore";
    if (!isAuthenticVote(this.host, vote)) return "reject";
    this.#add(vote);
    return "accept";
  }

  lackedBy({ precommits }: Progress): Endorsement[] {
    return this.#votes
      .filter(({ validator }) => !precommits.includes(validator))
      .map((vote) => ({ type: "vote", vote }));
  }

  /** `never` if this validator may not mine the height, and `later` while statements or witnessed items are missing. */
  draft(): Candidate | "later" | "never" {
    const round = this.#nextOwnRound();
    return round === undefined ? "never" : (this.host.signer?.propose(round) ?? "later");
  }

  /** Only one block is ever final, so this signature needs no saving to stay the only one. */
  decide(candidate: Candidate, keys: Endorser | undefined): void {
    const { height } = this.host;
    this.#decided = candidate;
    if (keys) {
      const value = blockHashOf(candidate.block.header);
      const vote = signVote(
        this.host,
        { type: "precommit", height, round: 0, validator: keys.index, value },
        keys.secretKey,
      );
      if (this.#wants(vote)) this.#add(vote);
      this.host.broadcast({ type: "vote", vote });
    }
    this.advance();
  }

  /** The caller has checked the certificate. */
  certify(certificate: Certificate): void {
    const decided = this.#decided;
    this.#decided = undefined;
    if (decided && !this.host.timers.closed)
      this.host.decided({ block: decided.block, execution: decided.execution, certificate });
  }

  #wants(vote: Vote): boolean {
    const held = this.#votes.filter(({ validator }) => validator === vote.validator);
    return held.length < MAX_VOTES_PER_VALIDATOR && held.every(({ value }) => value !== vote.value);
  }

  #add(vote: Vote): void {
    const conflict = this.#votes.find(({ validator }) => validator === vote.validator);
    if (conflict) this.host.foundEvidence(evidenceOf(conflict, vote));
    this.#votes.push(vote);
  }

  /** A header names its miner by a round. Two drafts for one round would be a double signature, so each takes a new one. */
  #nextOwnRound(): number | undefined {
    const { signer, validators, proposer } = this.host;
    const first = (signer?.record.votes.at(-1)?.round ?? -1) + 1;
    const rounds = validators.members.map((_, offset) => first + offset);
    return rounds.find((round) => proposer(round) === signer?.index);
  }
}
