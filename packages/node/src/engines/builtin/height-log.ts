import { type Execution, evidenceOf, isAuthenticVote, type Vote } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Progress } from "../../sync/messages.ts";
import type { Verdict } from "../../sync/ports.ts";
import {
  isSignedByProposer,
  isWellFormed,
  type Proposal,
  type TendermintHost,
  type TendermintMessage,
} from "./messages.ts";
import { ProposalBook } from "./proposal-book.ts";
import type { ConsensusState, Messages, Phase, RoundValue } from "./tendermint.ts";
import { VoteBook } from "./vote-book.ts";

/** Messages further ahead only tell how far their signer has got. Peers send them again when we are there. */
const MAX_ROUNDS_AHEAD = 1;

/** Checks and keeps the consensus messages of one height. */
export class HeightLog implements Messages {
  readonly votes: VoteBook;
  readonly proposals: ProposalBook;
  readonly #host: TendermintHost;

  constructor(host: TendermintHost) {
    this.votes = new VoteBook(host.validators);
    this.proposals = new ProposalBook(host);
    this.#host = host;
  }

  receiveVote(vote: Vote, currentRound: number): Verdict {
    if (vote.type === "proposal") return "reject";
    if (!this.votes.wants(vote)) return "ignore";
    if (!isAuthenticVote(this.#host, vote)) return "reject";
    if (vote.round > currentRound + MAX_ROUNDS_AHEAD) this.votes.noteRound(vote);
    else this.addVote(vote);
    return "accept";
  }

  receiveProposal(proposal: Proposal, currentRound: number): Verdict {
    const { vote, block } = proposal;
    if (vote.round > currentRound + MAX_ROUNDS_AHEAD || !this.votes.wants(vote)) return "ignore";
    if (!isSignedByProposer(this.#host, vote) || !isWellFormed(this.#host, proposal)) return "reject";
    this.#host.learnFrom(block);
    this.addProposal(proposal);
    return "accept";
  }

  addVote(vote: Vote): void {
    const conflict = this.votes.conflictWith(vote);
    if (conflict) this.#host.foundEvidence(evidenceOf(conflict, vote));
    this.votes.add(vote);
  }

  addProposal(proposal: Proposal, execution?: Execution): void {
    this.addVote(proposal.vote);
    this.proposals.add(proposal, execution);
  }

  lackedBy(theirs: Progress, ours: ConsensusState): TendermintMessage[] {
    const { votes, proposals } = this;
    const missing = (phase: Phase, held: readonly number[]) =>
      votes.inRound(theirs.round, phase).filter(({ validator }) => !held.includes(validator));
    const lacked = [
      theirs.hasProposal ? undefined : proposals.ofRound(theirs.round),
      ...missing("prevote", theirs.prevotes),
      ...missing("precommit", theirs.precommits),
    ];
    // Votes from later rounds let it skip ahead.
    for (let round = Math.max(theirs.round + 1, ours.round - 1); round <= ours.round; round++) {
      lacked.push(...votes.inRound(round, "prevote"), ...votes.inRound(round, "precommit"));
    }
    // A double-signer may have shown it other votes, so that it missed a quorum on which others locked.
    const { valid } = ours;
    if (valid && valid.round > (theirs.validRound ?? -1) && valid.round <= theirs.round) {
      lacked.push(proposals.ofValue(valid.value), ...votes.votesFor("prevote", valid));
    }
    return lacked
      .filter((held) => held !== undefined)
      .map((held) => ("block" in held ? { type: "proposal", proposal: held } : { type: "vote", vote: held }));
  }

  /** Nobody signs the justification, so a relay could swap in an older one. The prevotes held here make up for that. */
  proposal(round: number): { value: Hex; validRound: number } | undefined {
    const proposal = this.proposals.ofRound(round);
    if (!proposal) return undefined;
    const { value } = proposal.vote;
    const backing = this.votes.quorums("prevote").filter((quorum) => quorum.value === value && quorum.round < round);
    return { value, validRound: Math.max(proposal.justification?.round ?? -1, ...backing.map(({ round }) => round)) };
  }

  isValid(value: Hex): boolean {
    return this.proposals.executionOf(value) !== undefined;
  }

  quorums(phase: Phase): readonly RoundValue[] {
    return this.votes.quorums(phase);
  }

  hasQuorumOfAny(phase: Phase, round: number): boolean {
    return this.votes.hasQuorumOfAny(phase, round);
  }

  honestRound(): number {
    return this.votes.honestRound();
  }
}
