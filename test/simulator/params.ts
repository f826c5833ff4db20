import { type Params, RULES_VERSION, type Settings } from "@softbid/chain";
import type { CheapParams } from "@softbid/chain/testing";
import { RULES } from "@softbid/mechanism";
import type { Random } from "./random.ts";

export const MAX_BID = 1000n;
/** At the default thresholds of 5%, tiny packs leave a miner nothing to get away with. */
export const LAX_BPS = 6000;

const RECOMMENDED = ["bayesian", "plateau", "backlog"];
const VERSION_1_MECHANISMS = [
  "bayesian",
  "bayesian-paper",
  "soft-second-price",
  "first-price",
  "second-price",
  "eip1559",
];

/** The three rules that the project recommends get half of the runs. */
export function economyOf(random: Random): CheapParams {
  const shared = {
    blockSize: random.integer(2, 4),
    maxBid: MAX_BID,
    forfeitBps: random.pick([10_000, 2500]),
    slashBps: random.pick([500, 4000]),
  };
  if (random.chance(0.15)) return { ...shared, rulesVersion: 1, mechanism: random.pick(VERSION_1_MECHANISMS) };
  const rulesVersion = random.chance(0.1) ? 2 : RULES_VERSION;
  const rules = RULES.filter(({ about }) => about.since <= rulesVersion).map(({ name }) => name);
  const mechanism = random.pick(random.chance(0.5) ? rules.filter((name) => RECOMMENDED.includes(name)) : rules);
  return {
    ...shared,
    rulesVersion,
    mechanism,
    entryFee: random.pick([0n, 0n, 7n]),
    maxPatience: random.pick([0, 2, 2, 6, 64]),
    // A run has too few bids and blocks for a queue to set a level otherwise.
    ...(mechanism === "backlog" && { blockSize: 1, maxPatience: 6, ruleOptions: { hold: 2 } }),
  };
}

/** What a vote might set. It may leave pending bids that no longer fit. */
export function amendmentOf(random: Random, { blockTimeMs, blockSize }: Params): Partial<Settings> {
  const mechanism = random.pick(random.chance(0.5) ? RECOMMENDED : RULES.map(({ name }) => name));
  const choices: Partial<Settings>[] = [
    // One rule needs two slots.
    { mechanism, blockSize: Math.max(2, blockSize), ...(mechanism === "backlog" && { ruleOptions: { hold: 2 } }) },
    { blockSize: random.integer(2, 4) },
    { entryFee: random.pick([0n, 7n, 300n]) },
    { maxPatience: random.pick([0, 1, 6]) },
    { blockTimeMs: Math.ceil(blockTimeMs * random.pick([0.5, 1.5])) },
  ];
  return Object.assign({}, ...random.atLeastOne(choices, 0.4));
}

/** Short waits and tiny packs, so that a few seconds hold many rounds and many full blocks. */
export function hurriedLimits(random: Random): CheapParams {
  const sizes = { maxPack: random.pick([3, 12]), maxPerAccount: random.integer(1, 3) };
  const toleranceBps = random.pick([500, LAX_BPS]);
  return {
    ...sizes,
    droppedRevealsBps: toleranceBps,
    ignoredCommitmentsBps: toleranceBps,
    blockTimeMs: random.pick([100, 200, 400]),
    revealWindowMs: random.pick([100, 300]),
    proposeTimeoutMs: random.pick([100, 300, 600]),
    voteTimeoutMs: random.pick([30, 100]),
  };
}

/** The default waits, and sizes scaled down until a few accounts can fill a pack and dilute a threshold. */
export function floodableLimits(random: Random): CheapParams {
  if (random.chance(0.2)) return { blockSize: 10, maxPack: 400, maxPerAccount: 128, thresholdBase: 40 };
  return {
    maxPack: random.pick([6, 20, 20, 20]),
    maxPerAccount: 8,
    thresholdBase: random.pick([4, 8]),
    droppedRevealsBps: 2500,
    ignoredCommitmentsBps: 2500,
  };
}
