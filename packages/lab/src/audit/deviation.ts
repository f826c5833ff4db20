import { type Auction, MAX_SLOTS } from "@softbid/mechanism";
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
  readonly fakes: number;
  readonly fakeBid: number;
  readonly fakeSize: number;
  /** The last fake's bid, where it differs: one that loses, and so sets the price. */
  readonly lastFakeBid?: number;
  /** How many of the others' bids go, as a run that starts `deleteFrom` places below the first. */
  readonly deleted: number;
  readonly deleteFrom: number;
}

export function honest(values: readonly number[]): Deviation {
  return {
    values,
    bids: values,
    extraSlots: 0,
    pieces: 1,
    fakes: 0,
    fakeBid: 0,
    fakeSize: 1,
    deleted: 0,
    deleteFrom: 0,
  };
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

/** The run of bids that go, within an auction that may be smaller than the usual one. */
export function deletedRun({ bids }: Others, { deleted, deleteFrom }: Deviation): [from: number, to: number] {
  const to = Math.min(deleteFrom + deleted, bids.length);
  return [Math.max(to - deleted, 0), to];
}

/** The coalition's bids come first, then the others' new ones, then those that stand, and then the fakes. */
export function buildAuction(
  setting: Setting,
  others: Others,
  deviation: Deviation,
  own = ownBidsOf(setting, deviation),
): Auction {
  const { k, maxBid, tick } = setting.market;
  const { terms } = setting;
  const { tip = tick, fakes, fakeBid, fakeSize, lastFakeBid } = deviation;
  const { queue } = others;
  const [from, to] = deletedRun(others, deviation);
  const queueStart = own.length + others.bids.length - (to - from);
  const fakeStart = queueStart + (queue?.bids.length ?? 0);
  const length = fakeStart + fakes;
  function layOut<T extends Float64Array | Uint32Array>(all: T, field: "bid" | "size", ofOthers?: T, ofQueue?: T): T {
    for (let i = 0; i < own.length; i++) all[i] = own[i][field];
    if (ofQueue) all.set(ofQueue, queueStart);
    if (!ofOthers) return all;
    all.set(ofOthers.subarray(0, from), own.length);
    all.set(ofOthers.subarray(to), own.length + from);
    return all;
  }

  const bids = layOut<Float64Array>(new Float64Array(length).fill(fakeBid), "bid", others.bids, queue?.bids);
  if (lastFakeBid !== undefined) bids[length - 1] = lastFakeBid;
  const tips = new Float64Array(length).fill(tick).fill(tip, 0, own.length);
  const isSized = others.sizes || queue?.sizes || fakeSize > 1 || own.some(({ size }) => size > 1);
  const ones = () => new Uint32Array(length).fill(1).fill(fakeSize, fakeStart);
  const sizes = isSized ? layOut<Uint32Array>(ones(), "size", others.sizes, queue?.sizes) : undefined;
  const standing = queue && new Uint32Array(length);
  if (queue) standing?.set(queue.standing, queueStart);
  return { k, maxBid, tick, terms, bids, tips, sizes, standing };
}
