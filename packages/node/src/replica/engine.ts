import type { FinalBlock, Listing } from "@softbid/chain";
import type { ConsensusState } from "../consensus/tendermint.ts";
import type { Context } from "./context.ts";
import type { HeightLog } from "./height-log.ts";
import type { Signer } from "./signer.ts";
import type { Strategy } from "./strategy.ts";
import type { Timers } from "./timers.ts";

export interface DriverParts {
  readonly log: HeightLog;
  readonly timers: Timers;
  /** Absent on a follower, which runs the same algorithm in silence. */
  readonly signer: Signer | undefined;
  readonly strategy: Strategy;
  fetch(missing: Listing): void;
  decided(final: FinalBlock): void;
}

/** Gets one height decided, by way of the application's `draft` and `check`. */
export interface HeightDriver {
  readonly state: ConsensusState;
  /** Called whenever something has arrived. */
  advance(): void;
}

/** How validators agree on blocks. It is asked for a driver as each height begins. */
export type Engine = (context: Context, parts: DriverParts) => HeightDriver;
