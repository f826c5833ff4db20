import {
  bitmap,
  COMMITMENT,
  type Commitment,
  EVIDENCE,
  type Evidence,
  FLAG,
  type Listing,
  list,
  listingFields,
  MAX_VALIDATORS,
  REVEAL,
  type Reveal,
  STATEMENT,
  type Statement,
  U32,
  VOTE,
  type Vote,
  variableList,
} from "@softbid/chain";
import * as P from "micro-packed";
import { PROPOSAL, type Proposal } from "../engines/builtin/proposal.ts";

/** Keeps a batch far below the 4 MiB at which gossipsub drops a message without a word. */
export const MAX_BATCH = 2000;
export const MAX_BLOCKS_PER_REPLY = 64;

/** Where a node stands and what it holds, so that its peers can send the rest. The lists are of validators. */
export interface Status {
  /** The height that it is deciding. */
  readonly height: number;
  readonly round: number;
  readonly validRound?: number;
  readonly hasProposal: boolean;
  readonly statements: readonly number[];
  readonly prevotes: readonly number[];
  readonly precommits: readonly number[];
}

/** A `height` is the one that the sender is deciding. */
export type Message =
  | { readonly type: "commitments"; readonly height: number; readonly commitments: readonly Commitment[] }
  | { readonly type: "reveals"; readonly height: number; readonly reveals: readonly Reveal[] }
  | { readonly type: "want"; readonly height: number; readonly listing: Listing }
  | { readonly type: "statement"; readonly statement: Statement }
  | { readonly type: "proposal"; readonly proposal: Proposal }
  | { readonly type: "vote"; readonly vote: Vote }
  | { readonly type: "evidence"; readonly evidence: Evidence }
  | { readonly type: "status"; readonly status: Status }
  | { readonly type: "get-blocks"; readonly from: number }
  | { readonly type: "blocks"; readonly from: number; readonly encodedBlocks: readonly Uint8Array[] };

export type MessageOf<Type extends Message["type"]> = Extract<Message, { type: Type }>;

const VALIDATORS = bitmap(MAX_VALIDATORS);
const STATUS = P.struct({
  height: U32,
  round: U32,
  validRound: P.optional(P.bool, U32),
  hasProposal: FLAG,
  statements: VALIDATORS,
  prevotes: VALIDATORS,
  precommits: VALIDATORS,
});

const TAGGED = P.mappedTag(P.U8, {
  commitments: [0, P.struct({ height: U32, commitments: list(COMMITMENT, MAX_BATCH) })],
  reveals: [1, P.struct({ height: U32, reveals: list(REVEAL, MAX_BATCH) })],
  want: [2, P.struct({ height: U32, listing: P.struct(listingFields) })],
  statement: [3, P.struct({ statement: STATEMENT })],
  proposal: [4, P.struct({ proposal: PROPOSAL })],
  vote: [5, P.struct({ vote: VOTE })],
  evidence: [6, P.struct({ evidence: EVIDENCE })],
  status: [7, P.struct({ status: STATUS })],
  "get-blocks": [8, P.struct({ from: U32 })],
  blocks: [9, P.struct({ from: U32, encodedBlocks: variableList(P.bytes(P.U32BE), MAX_BLOCKS_PER_REPLY) })],
});

export const MESSAGE: P.CoderType<Message> = P.apply(TAGGED, {
  encode: ({ TAG, data }) => ({ type: TAG, ...data }) as Message,
  decode: ({ type, ...data }: Message) => ({ TAG: type, data }) as P.UnwrapCoder<typeof TAGGED>,
});

/** The height at which a message can be checked, for those that depend on the chain. */
export function heightOf(message: Message): number | undefined {
  if ("height" in message) return message.height;
  if (message.type === "statement") return message.statement.height;
  if (message.type === "proposal") return message.proposal.vote.height;
  if (message.type === "vote") return message.vote.height;
  return undefined;
}

/** A measure of its size, and of the work that it makes. */
export function itemCountOf(message: Message): number {
  const listed = ({ pending, reveals }: Listing) => pending.length + reveals.length / 8;
  switch (message.type) {
    case "commitments":
      return message.commitments.length;
    case "reveals":
      return message.reveals.length;
    case "want":
      return listed(message.listing);
    case "statement":
      return listed(message.statement);
    case "proposal": {
      const { pack, reveals, statements } = message.proposal.block;
      return statements.reduce((count, statement) => count + listed(statement), pack.length + reveals.length);
    }
    default:
      return 0;
  }
}
