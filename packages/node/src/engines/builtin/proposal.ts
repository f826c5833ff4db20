import type { Chain } from "@softbid/chain";
import {
  BLOCK,
  type Block,
  blockHashOf,
  CERTIFICATE,
  type Certificate,
  certifies,
  isAuthenticVote,
  isIntact,
  VOTE,
  type Vote,
} from "@softbid/chain";
import * as P from "micro-packed";

export interface Proposal {
  readonly vote: Vote;
  readonly block: Block;
  /** For a block from an earlier round: the prevotes that let a locked validator accept it. */
  readonly justification?: Certificate;
}

export const PROPOSAL: P.CoderType<Proposal> = P.struct({
  vote: VOTE,
  block: BLOCK,
  justification: P.optional(P.bool, CERTIFICATE),
});

export function isSignedByProposer(chain: Chain, vote: Vote): boolean {
  return vote.type === "proposal" && vote.validator === chain.proposer(vote.round) && isAuthenticVote(chain, vote);
}

/** Whether the rest of the message is what its vote speaks of. The block itself may still be invalid. */
export function isWellFormed(chain: Chain, { vote, block, justification }: Proposal): boolean {
  const { height, round, value } = vote;
  const isJustified = justification
    ? justification.round < round && certifies(chain, justification, { type: "prevote", height, value })
    : block.header.round === round;
  return isJustified && blockHashOf(block.header) === value && isIntact(chain, block);
}
