import { type BidFile, type BidFileOptions, FILE_OPTIONS } from "@softbid/bid-files";
import { number, oneOf, satisfying, whole } from "@softbid/options/schemas";
import * as z from "zod";
import { flag } from "../flag.ts";
import { DISTRIBUTIONS, type Distribution } from "./distributions.ts";
import type { Progress } from "./experiment.ts";
import { MAX_AUCTIONS, MAX_BIDDERS, MAX_PATIENCE } from "./limits.ts";
import type { DemandFunction } from "./supplied.ts";

const NAMES = Object.keys(DISTRIBUTIONS);
const isFunction = (value: unknown) => typeof value === "function";

/** What a run tells its caller, and how it reads a file. */
export interface Host {
  readonly note?: (text: string) => void;
  readonly progress?: Progress;
  readonly read?: (path: string, options: BidFileOptions) => Promise<BidFile>;
}

export const auctionsFlag = (help: string) => flag(whole(1, MAX_AUCTIONS), "a", help);

export const experimentSchema = z.strictObject({
  /** A file or folder of bids, taken as users' values. */
  path: z.string().optional(),
  /** What `readBids` gave, in place of `path`. */
  bids: satisfying<BidFile>(
    (file) => (file as BidFile | null)?.bids instanceof Float64Array,
    "what readBids gives",
  ).optional(),
  /** A name, or a quantile function: the value that a share `rank` of users fall below. */
  distribution: flag(
    satisfying<string | Distribution>(
      (given) => isFunction(given) || NAMES.includes(given as string),
      `one of ${NAMES.join(", ")}`,
    ),
    "name",
    `users' values, in place of a file: ${NAMES.join(", ")} (default: uniform)`,
  ),
  /** Gives the users who arrive for each auction. */
  demand: satisfying<DemandFunction>(isFunction, "of type function").optional(),
  bidders: flag(whole(1, MAX_BIDDERS), "n", "bids per auction (default: enough to fill 4 blocks, or as in the file)"),
  blockSize: flag(whole(1, MAX_BIDDERS), "k", "slots per block (default: 50)"),
  maxBid: flag(number(1e-18, 1e24), "x", "the bid cap (default: 1, or a file's 90th percentile)"),
  mixedSizes: flag(whole(1, MAX_BIDDERS), "largest", "without a file, let users take from 1 to this many slots"),
  shock: flag(number(0.01, 100), "factor", "multiply the bidders in the middle third of the run (default: 1)"),
  auctions: auctionsFlag("auctions to run (default: 200, or each of a file's blocks once)"),
  seed: flag(whole(0, Number.MAX_SAFE_INTEGER), "s", "the same seed gives the same result (default: 1)"),
  ...FILE_OPTIONS,
});

export const marketSchema = experimentSchema.extend({
  patience: flag(whole(0, MAX_PATIENCE), "n", "auctions that a loser stays for (default: 0)"),
  maxStanding: flag(whole(1, MAX_BIDDERS), "n", "the most losers that stay, like a chain's maxPack (default: 20000)"),
  waitCost: flag(number(0, 1e24), "x", "what waiting one auction costs a user, uniform from 0 to this (default: 0)"),
  arrivals: flag(
    oneOf(["fixed", "poisson", "file"]),
    "kind",
    "fixed, poisson or file (default: fixed, or with --patience a file's own times)",
  ),
  blockSeconds: flag(number(0.001, 1e6), "s", "replay a file's arrival times with a block this often"),
  warmUp: flag(whole(0, MAX_AUCTIONS), "a", "calm auctions in which moving prices settle first (default: 64)"),
});

export type MarketOptions = z.input<typeof marketSchema>;
