import {
  BLOCK,
  type Block,
  blockHashOf,
  CERTIFICATE,
  type Certificate,
  certifies,
  isAuthenticVote,
  VOTE,
  type Vote,
} from "@softbid/chain";
import * as P from "micro-packed";
import type { Encodings } from "../../sync/messages.ts";
import type { Host } from "../engine.ts";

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

export type TendermintMessage =
  { readonly type: "proposal"; readonly proposal: Proposal } | { readonly type: "vote"; readonly vote: Vote };
export type TendermintHost = Host<TendermintMessage>;

export const TENDERMINT_ENCODINGS: Encodings<TendermintMessage> = {
  proposal: [4, P.struct({ proposal: PROPOSAL })],
  vote: [5, P.struct({ vote: VOTE })],
};

export function isSignedByProposer(host: TendermintHost, vote: Vote): boolean {
  return vote.type === "proposal" && vote.validator === host.proposer(vote.round) && isAuthenticVote(host, vote);
}

/** Whether the rest of the message is what its vote speaks of. The block itself may still be invalid. */
export function isWellFormed(host: TendermintHost, { vote, block, justification }: Proposal): boolean {
  const { height, round, value } = vote;
  const isJustified = justification
    ? justification.round < round && certifies(host, justification, { type: "prevote", height, value })
    : block.header.round === round;
  return isJustified && blockHashOf(block.header) === value && host.isIntact(block);
}
