import type { FinalBlock, Listing } from "@softbid/chain";
import type { Signer } from "../replica/signer.ts";
import type { Strategy } from "../replica/strategy.ts";
import type { Context } from "../sync/context.ts";
import type { Timers } from "../sync/timers.ts";
import type { HeightLog } from "./builtin/height-log.ts";
import type { ConsensusState } from "./builtin/tendermint.ts";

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
