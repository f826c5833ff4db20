import type { Hex } from "@softbid/crypto";
import type * as P from "micro-packed";
import type * as z from "zod";
import type { Genesis, PublicKeys } from "../types/genesis.ts";
import type { Params } from "../types/params.ts";
import type { BlockResult } from "../types/result.ts";
import type { Ledger } from "../types/state.ts";

/** All that sets one rules version apart. Each is the one before it, with what it changes. */
export interface RulesVersion extends Encodings, Policies {
  readonly number: number;
}

interface Encodings {
  /** The parameters that its genesis states. */
  readonly paramsSchema: z.ZodType<Partial<Params>>;
  /** What it does in effect, where a later version has a parameter. */
  readonly impliedParams: Partial<Params>;
  /** What its genesis states of each validator. */
  readonly keysSchema: z.ZodType<PublicKeys>;
  /** The parts of the genesis hash. */
  encodeGenesis(genesis: Genesis): Uint8Array[];
  /** The version that introduced the form of its statements. */
  readonly statementVersion: number;
  readonly result: P.CoderType<BlockResult>;
  readonly ledger: P.CoderType<Ledger>;
  /** What stands for the encoded ledger in the state root, and so in a proof of a balance. */
  ledgerInRoot(encoded: Uint8Array): Hex;
  packRoot(size: number, treeRoot: Hex): Hex;
}

interface Policies {
  /** Whether a Merkle path to the pack root fixes a commitment's position. */
  readonly provesPositions: boolean;
  /** Whether a transaction may take several slots. */
  readonly takesSizes: boolean;
  /** Whether a block's time is the median of its statements' clocks, rather than its miner's word. */
  readonly witnessesTime: boolean;
  /** Whether each sender is owed a share of a full pack, and commitments that nobody witnessed excuse nothing. */
  readonly resistsPadding: boolean;
  /** Whether the rule's terms stand still after an auction that says nothing of demand. */
  readonly shieldsTerms: boolean;
  /** Whether a miner pays for each witnessed bid that it leaves out. */
  readonly finesOmissions: boolean;
  /** Whether a loser may join the next auction, which a block must therefore price after it has settled. */
  readonly takesPatience: boolean;
  readonly takesMemos: boolean;
  /** Whether validators may vote to change the set and the parameters, and so have stake addresses. */
  readonly takesChanges: boolean;
}
