import type { FeeRule, Market, Terms } from "@softbid/mechanism/fee-rule";
import type { Distribution } from "../distributions.ts";

/** The auction under audit. Whoever is outside the coalition bids their value. */
export interface Setting {
  readonly rule: FeeRule;
  readonly market: Market;
  readonly terms: Terms;
  /** Clipped at the cap. */
  readonly distribution: Distribution;
  /** The coalition's users are among them. */
  readonly bidders: number;
  /** The γ of γ-strict utility, or 0 for plain utility. */
  readonly strictness: number;
  readonly maxFakes: number;
  readonly maxDeleted: number;
  /** How many fresh auctions confirm a gain for users alone. */
  readonly auctions: number;
  readonly seed: number;
}

export interface Coalition {
  readonly name: string;
  readonly miner: boolean;
  readonly users: number;
}

export type Action = "misbid" | "fake" | "delete";

/** The paper's table of dishonest behaviour, with its coalitions of c users taken for one user and for two. */
export const COALITIONS: readonly (Coalition & { readonly actions: readonly Action[] })[] = [
  { name: "user", miner: false, users: 1, actions: ["misbid", "fake"] },
  { name: "miner", miner: true, users: 0, actions: ["fake", "delete"] },
  { name: "miner-user", miner: true, users: 1, actions: ["misbid", "fake", "delete"] },
  { name: "miner-users", miner: true, users: 2, actions: ["misbid", "fake", "delete"] },
  { name: "users", miner: false, users: 2, actions: ["misbid", "fake"] },
];

export interface Deviation {
  /** What winning is worth to each user in the coalition. */
  readonly values: readonly number[];
  readonly bids: readonly number[];
  /** The users' tip, where it is not the least one. */
  readonly tip?: number;
  readonly fakes: number;
  readonly fakeBid: number;
  /** How many of the others' bids go, as a run that starts `deleteFrom` places below the highest. */
  readonly deleted: number;
  readonly deleteFrom: number;
}

export function honest(values: readonly number[]): Deviation {
  return { values, bids: values, fakes: 0, fakeBid: 0, deleted: 0, deleteFrom: 0 };
}
