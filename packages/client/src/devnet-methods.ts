/** What a devnet adds to the RPC. Any other node refuses these methods. */
import type { Method, None } from "./method-types.ts";

export interface DevnetMethods {
  snapshot: Method<None, { id: string }>;
  revert: Method<{ id: string }, { height: number }>;
  setBalance: Method<{ address: string; balance: string }, { height: number }>;
}

export const DEVNET_METHOD_NAMES: readonly (keyof DevnetMethods)[] = ["snapshot", "revert", "setBalance"];

export interface DevnetStatus {
  /** How many since the devnet started, and the heights that the last 100 went back to, oldest first. */
  readonly reverts: { readonly count: number; readonly heights: readonly number[] };
}
