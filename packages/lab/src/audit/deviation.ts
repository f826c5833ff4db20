import type { Auction } from "@softbid/mechanism";
import { MAX_SLOTS } from "@softbid/mechanism";
import { range } from "../statistics.ts";
import type { Others, Setting } from "./setting.ts";

export interface Coalition {
  readonly name: string;
  readonly miner: boolean;
  readonly users: number;
  /** Whether its miner must act before any bid is readable. Users always must. */
  readonly blind?: boolean;
}

export const seesBids = ({ miner, blind }: Coalition): boolean => miner && !blind;

export type Action = "misbid" | "fake" | "delete" | "oversize" | "split";

/** The paper's table of dishonest behaviour, with its coalitions of c users taken for one user and for two. */
export const COALITIONS: readonly (Coalition & { readonly actions: readonly Action[] })[] = [
  { name: "user", miner: false, users: 1, actions: ["misbid", "fake"] },
  { name: "miner", miner: true, users: 0, actions: ["fake", "delete"] },
  { name: "miner-user", miner: true, users: 1, actions: ["misbid", "fake", "delete"] },
  { name: "miner-users", miner: true, users: 2, actions: ["misbid", "fake", "delete"] },
  { name: "users", miner: false, users: 2, actions: ["misbid", "fake"] },
];

export interface Deviation {
  /** What each slot that it needs is worth to each user in the coalition. */
  readonly values: readonly number[];
  readonly bids: readonly number[];
  /** The users' tip, where it is not the least one. */
  readonly tip?: number;
  /** The slots that a user asks for and does not need. */
  readonly extraSlots: number;
  /** How many bids a user spreads its slots over. Of several, the first half bid its value, and the rest its bid. */
  readonly pieces: number;
  /** Each takes one slot. */
  readonly fakes: number;
  readonly fakeBid: number;
  /** How many of the others' bids go, as a run that starts `deleteFrom` places below the first. */
  readonly deleted: number;
  readonly deleteFrom: number;
}

export function honest(values: readonly number[]): Deviation {
  return { values, bids: values, extraSlots: 0, pieces: 1, fakes: 0, fakeBid: 0, deleted: 0, deleteFrom: 0 };
}

export const mostExtraSlots = ({ market, userSize }: Setting): number =>
  Math.max(Math.min(market.k, MAX_SLOTS) - userSize, 0);

/** One bid of a user in the coalition. */
export interface OwnBid {
  readonly value: number;
  readonly bid: number;
  readonly size: number;
  /** The slots that are worth the value to it. */
  readonly needed: number;
}

export function ownBidsOf({ userSize }: Setting, { values, bids, extraSlots, pieces }: Deviation): OwnBid[] {
  return values.flatMap((value, user) =>
    range(pieces).map((piece) => {
      const needed = Math.floor((userSize + piece) / pieces);
      return { value, bid: piece < Math.floor(pieces / 2) ? value : bids[user], size: needed + extraSlots, needed };
    }),
  );
}

/** The coalition's bids come first, then the others', then the fakes. */
export function buildAuction(
  setting: Setting,
  others: Others,
  deviation: Deviation,
  own = ownBidsOf(setting, deviation),
): Auction {
  const { k, maxBid, tick } = setting.market;
  const { terms } = setting;
  const { tip = tick, fakes, fakeBid, deleted, deleteFrom } = deviation;
  const length = own.length + others.bids.length - deleted + fakes;
  function layOut<T extends Float64Array | Uint32Array>(all: T, field: "bid" | "size", ofOthers?: T): T {
    for (let i = 0; i < own.length; i++) all[i] = own[i][field];
    if (!ofOthers) return all;
    all.set(ofOthers.subarray(0, deleteFrom), own.length);
    all.set(ofOthers.subarray(deleteFrom + deleted), own.length + deleteFrom);
    return all;
  }

  const bids = layOut<Float64Array>(new Float64Array(length).fill(fakeBid), "bid", others.bids);
  const tips = new Float64Array(length).fill(tick).fill(tip, 0, own.length);
  if (!others.sizes && own.every(({ size }) => size === 1)) return { k, maxBid, tick, terms, bids, tips };
  const sizes = layOut<Uint32Array>(new Uint32Array(length).fill(1), "size", others.sizes);
  return { k, maxBid, tick, terms, bids, tips, sizes };
}
