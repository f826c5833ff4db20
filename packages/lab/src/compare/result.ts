import type { FlagName, Terms } from "@softbid/mechanism";
import type { Skipped } from "../contestants/choose.ts";
import type { BreachName } from "../contestants/promises.ts";
import type { PHASES } from "../demand/experiment.ts";
import type { Inputs } from "../demand/inputs.ts";
import type { StrategyPoint } from "../learning/learn.ts";
import type { BandWaits, Waits } from "../market/waits.ts";
import type { Measure } from "./measures.ts";

export interface TimelinePoint {
  readonly auction: number;
  /** Null where nobody won. */
  readonly fee: number | null;
  readonly meanWait: number | null;
  readonly minerRevenue: number;
  readonly backlog: number;
  readonly fullness: number;
}

/** Waits are those of the users who arrived in the phase, whenever they won. The rest is of its auctions. */
export interface PhaseResult extends Waits {
  readonly phase: (typeof PHASES)[number];
  readonly auctions: number;
  readonly meanBacklog: number;
  readonly peakBacklog: number;
  readonly fullness: number;
  readonly minerRevenue: number;
}

/** How many auctions raised each flag. */
export type FlagCounts = Readonly<Record<`${FlagName}Auctions`, number>>;

/** Amounts are means per auction. */
export interface RuleResult extends Readonly<Record<Measure, number>>, FlagCounts {
  readonly name: string;
  /** How its users were taken to bid. "assumed" is their values, under a rule that breaks too much for that to be wise. */
  readonly bidding: "truthful" | "equilibrium" | "assumed" | "learned" | "learned-once";
  /** Of learned bids: a user's mean gain from its best other bid, in the unit of the bids. */
  readonly regret?: number;
  /** Of learned bids: what a user of one slot bids at each value. */
  readonly strategy?: readonly StrategyPoint[];
  /** The options that the user set. */
  readonly options: Terms;
  readonly breaks: readonly BreachName[];
  readonly warnings: readonly string[];
  /** Half the width of each 95% confidence interval. Null where too few auctions or blocks give none. */
  readonly margins: Readonly<Record<Measure, number | null>>;
  readonly optimalWelfare: number;
  /** The cap at which this rule's bids were clipped. Null if it ran without one. */
  readonly bidCap: number | null;
  readonly medianWait: number | null;
  readonly p95Wait: number | null;
  readonly peakBacklog: number;
  /** The users still waiting when the run ended, who count as not served. */
  readonly finalBacklog: number;
  readonly evictedUsers: number;
  /** Auctions that had bids and no winner. */
  readonly emptyAuctions: number;
  readonly cappedAuctions: number;
  readonly belowFloorAuctions: number;
  readonly waitsByValue: readonly BandWaits[];
  /** Empty without a shock. */
  readonly phases: readonly PhaseResult[];
  /** Those of the first auction. */
  readonly terms: Terms;
  readonly timeline: readonly TimelinePoint[];
}

export interface Comparison {
  readonly inputs: Inputs;
  readonly mechanisms: readonly RuleResult[];
  /** Rules that cannot run on this demand. */
  readonly skipped: readonly Skipped[];
  /** What the reader of a file assumed or left out. */
  readonly remarks: readonly string[];
  /** The waits that a replayed file itself records for the same arrivals. */
  readonly recorded?: Waits;
}
