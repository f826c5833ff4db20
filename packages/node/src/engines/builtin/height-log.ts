import type { Execution } from "@softbid/chain";
import { type Evidence, evidenceOf, isAuthenticVote, type Vote, votesIn } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { SigningRecord, Verdict } from "../../replica/ports.ts";
import type { Context } from "../../sync/context.ts";
import { isSignedByProposer, isWellFormed, type Proposal } from "./proposal.ts";
import { ProposalBook } from "./proposal-book.ts";
import type { Messages, Phase, RoundValue } from "./tendermint.ts";
import { VoteBook } from "./vote-book.ts";

/** Messages further ahead only tell how far their signer has got. Peers send them again when we are there. */
const MAX_ROUNDS_AHEAD = 1;

/** Checks and keeps the consensus messages of one height. */
export class HeightLog implements Messages {
  readonly votes: VoteBook;
  readonly proposals: ProposalBook;
  readonly #context: Context;
  readonly #onEvidence: (evidence: Evidence) => void;

  constructor(context: Context, onEvidence: (evidence: Evidence) => void) {
    this.votes = new VoteBook(context.chain.validators);
    this.proposals = new ProposalBook(context);
    this.#context = context;
    this.#onEvidence = onEvidence;
  }

  restore({ height, votes, valid, witness }: SigningRecord): void {
    // The block of its own proposal is not saved. With the vote alone, it would refuse that block from its peers.
    for (const vote of votes) if (vote.type !== "proposal") this.votes.add(vote);
    if (witness) this.#context.mempool.standBy(witness);
    if (valid) {
      this.addProposal(valid.proposal);
      const subject = { type: "prevote", height, value: valid.proposal.vote.value } as const;
      for (const vote of votesIn(valid.prevotes, subject)) this.votes.add(vote);
    }
  }

  receiveVote(vote: Vote, currentRound: number): Verdict {
    if (vote.type === "proposal") return "reject";
    if (!this.votes.wants(vote)) return "ignore";
    if (!isAuthenticVote(this.#context.chain, vote)) return "reject";
    if (vote.round > currentRound + MAX_ROUNDS_AHEAD) this.votes.noteRound(vote);
    else this.addVote(vote);
    return "accept";
  }

  receiveProposal(proposal: Proposal, currentRound: number): Verdict {
    const { chain, mempool } = this.#context;
    const { vote, block } = proposal;
    if (vote.round > currentRound + MAX_ROUNDS_AHEAD || !this.votes.wants(vote)) return "ignore";
    if (!isSignedByProposer(chain, vote) || !isWellFormed(chain, proposal)) return "reject";
    // A bad statement makes the block invalid, which is the miner's fault and not this peer's.
    mempool.receiveStatements(block.statements);
    this.addProposal(proposal);
    return "accept";
  }

  addVote(vote: Vote): void {
    const conflict = this.votes.conflictWith(vote);
    if (conflict) this.#onEvidence(evidenceOf(conflict, vote));
    this.votes.add(vote);
  }

  addProposal(proposal: Proposal, execution?: Execution): void {
    this.addVote(proposal.vote);
    this.proposals.add(proposal, execution);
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
