/** What nodes say to each other under any engine. */
import {
  ACT,
  type Act,
  bitmap,
  COMMITMENT,
  type Commitment,
  EVIDENCE,
  type Evidence,
  FLAG,
  type Listing,
  list,
  listingFields,
  MAX_VALIDATORS_EVER,
  REVEAL,
  type Reveal,
  STATEMENT,
  type Statement,
  U32,
  type Variants,
  variableList,
} from "@softbid/chain";
import * as P from "micro-packed";

/** Keeps a batch far below the 4 MiB at which gossipsub drops a message without a word. */
export const MAX_BATCH = 2000;
export const MAX_BLOCKS_PER_REPLY = 64;

/** How far an engine has got with a height. The lists are of validators. */
export interface Progress {
  readonly round: number;
  readonly validRound?: number;
  readonly hasProposal: boolean;
  readonly prevotes: readonly number[];
  readonly precommits: readonly number[];
}

export const NO_PROGRESS: Progress = { round: 0, hasProposal: false, prevotes: [], precommits: [] };

/** Where a node stands and what it holds, so that its peers can send the rest. */
export interface Status extends Progress {
  /** The height that it is deciding. */
  readonly height: number;
  readonly statements: readonly number[];
}

/** A `height` is the one that the sender is deciding. */
export type SyncMessage =
  | { readonly type: "commitments"; readonly height: number; readonly commitments: readonly Commitment[] }
  | { readonly type: "reveals"; readonly height: number; readonly reveals: readonly Reveal[] }
  | { readonly type: "want"; readonly height: number; readonly listing: Listing }
  | { readonly type: "statement"; readonly statement: Statement }
  | { readonly type: "evidence"; readonly evidence: Evidence }
  | { readonly type: "act"; readonly height: number; readonly act: Act }
  | { readonly type: "status"; readonly status: Status }
  | { readonly type: "get-blocks"; readonly from: number }
  | { readonly type: "blocks"; readonly from: number; readonly encodedBlocks: readonly Uint8Array[] };

const VALIDATORS = bitmap(MAX_VALIDATORS_EVER);
const STATUS = P.struct({
  height: U32,
  round: U32,
  validRound: P.optional(P.bool, U32),
  hasProposal: FLAG,
  statements: VALIDATORS,
  prevotes: VALIDATORS,
  precommits: VALIDATORS,
});

export type Encodings<Message extends { readonly type: string }> = Variants<Message>;

export const SYNC_ENCODINGS: Encodings<SyncMessage> = {
  commitments: [0, P.struct({ height: U32, commitments: list(COMMITMENT, MAX_BATCH) })],
  reveals: [1, P.struct({ height: U32, reveals: list(REVEAL, MAX_BATCH) })],
  want: [2, P.struct({ height: U32, listing: P.struct(listingFields) })],
  statement: [3, P.struct({ statement: STATEMENT })],
  evidence: [6, P.struct({ evidence: EVIDENCE })],
  status: [7, P.struct({ status: STATUS })],
  "get-blocks": [8, P.struct({ from: U32 })],
  blocks: [9, P.struct({ from: U32, encodedBlocks: variableList(P.bytes(P.U32BE), MAX_BLOCKS_PER_REPLY) })],
  act: [13, P.struct({ height: U32, act: ACT })],
};
