/** What a devnet adds to the RPC. Any other node refuses these methods. Nodes are numbered in the order of their start. */
import type { Json, Settings } from "@softbid/chain";
import type { Method, None } from "./method-types.ts";

export const MISBEHAVIOURS = ["drop-reveals", "ignore-commitments", "fake-bids", "double-sign"] as const;

export interface Cheat {
  readonly validator: number;
  readonly kind: (typeof MISBEHAVIOURS)[number];
  /** From 0 to 1. Double-signing has no share. */
  readonly share: number;
}

export interface Faults {
  readonly stopped: readonly number[];
  /** Groups of nodes that reach only each other. Empty when the network is whole. */
  readonly partition: readonly (readonly number[])[];
  readonly delays: readonly { readonly node: number; readonly ms: number }[];
  readonly cheats: readonly Cheat[];
  readonly followers: readonly { readonly node: number; readonly rpc: string }[];
}

export type Mining = "timed" | "manual" | "auto";

export interface DevnetStatus {
  readonly mining: Mining;
  /** How many since the devnet started, and the heights that the last 100 went back to, oldest first. */
  readonly reverts: { readonly count: number; readonly heights: readonly number[] };
  readonly faults: Faults;
}

export interface DevnetMethods {
  snapshot: Method<None, { id: string; height: number }>;
  revert: Method<{ id: string }, { height: number }>;
  /** Returns once the block that sets it is final. */
  setBalance: Method<{ address: string; balance: string }, { height: number }>;
  stopNode: Method<{ node: number }, Faults>;
  restartNode: Method<{ node: number }, Faults>;
  /** The nodes that no group names form one more. */
  partition: Method<{ groups: Faults["partition"] }, Faults>;
  /** Of every node, unless one is named. */
  delay: Method<{ ms: number; node?: number }, Faults>;
  heal: Method<None, Faults>;
  addFollower: Method<None, Faults["followers"][number]>;
  misbehave: Method<Omit<Cheat, "share"> & { share?: number }, Faults>;
  behave: Method<{ validator: number }, Faults>;
  /** These three return once the change is in force. `height` is the first block that it holds for. */
  addValidator: Method<None, { validator: number; node: number; rpc: string; height: number }>;
  removeValidator: Method<{ index: number | readonly number[] }, { height: number }>;
  setParams: Method<{ params: Partial<Json<Settings>> }, { height: number }>;
}

export const DEVNET_METHOD_NAMES: readonly (keyof DevnetMethods)[] = [
  "snapshot",
  "revert",
  "setBalance",
  "stopNode",
  "restartNode",
  "partition",
  "delay",
  "heal",
  "addFollower",
  "misbehave",
  "behave",
  "addValidator",
  "removeValidator",
  "setParams",
];
