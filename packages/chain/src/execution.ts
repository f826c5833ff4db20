import type { Hex } from "@softbid/crypto";
import type { AccountChanges } from "./accounts.ts";
import type { BlockResult } from "./result.ts";
import type { ChainState } from "./state.ts";

/** What a block would do to the chain, if it were decided. */
export interface Execution {
  readonly next: Pick<ChainState, "ledger" | "packed" | "revealed">;
  readonly changes: AccountChanges;
  readonly result: BlockResult;
  readonly resultRoot: Hex;
  readonly stateRoot: Hex;
}
