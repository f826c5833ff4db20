import { DEFAULT_RULE, type Market, ruleNamed } from "@softbid/mechanism";
import { invalidInput, validate } from "../encoding/validate.ts";
import { MAX_PACK } from "../types/limits.ts";
import { type Params, paramsSchema } from "../types/params.ts";
import { RULES_VERSION } from "./versions.ts";

const SUBJECT = "invalid chain parameter";
const OWN_RULE_MAX_PATIENCE = 64;

export function marketOf({ blockSize, maxBid }: Pick<Params, "blockSize" | "maxBid">): Market {
  return { k: blockSize, maxBid: Number(maxBid), tick: 1 };
}

/** The most that one auction can cost its miner. Refuses a rule that does not exist or does not take these options. */
export function worstLossOf(
  params: Pick<Params, "mechanism" | "ruleOptions" | "blockSize" | "maxBid" | "ruleHash">,
  subject: string,
  rulesVersion = RULES_VERSION,
): number {
  // Only a node whose operator gave it the file can run such a rule.
  if (params.ruleHash !== undefined) return 0;
  try {
    const rule = ruleNamed(params.mechanism, rulesVersion);
    const market = marketOf(params);
    return Math.max(0, -rule.lowestRevenue(market, rule.initialTerms(market, params.ruleOptions)));
  } catch (error) {
    throw error instanceof RangeError ? invalidInput(subject, error.message) : error;
  }
}

function aboutRuleOf({ mechanism, ruleHash }: Pick<Params, "mechanism" | "ruleHash">) {
  return ruleHash === undefined ? ruleNamed(mechanism).about : undefined;
}

/** What to tell whoever lets bids stand under a rule that was not made for it. */
export function patienceWarning(params: Params): string | undefined {
  const reason = params.maxPatience > 0 && aboutRuleOf(params)?.againstPatience;
  return reason
    ? `standing bids do not suit ${params.mechanism}: ${reason}. Set maxPatience to 0, or use backlog.`
    : undefined;
}

/** Fills in whatever the input leaves out. The money follows from the block size and the bid cap. */
export function resolveParams(input: unknown = {}): Params {
  const given = validate(paramsSchema.partial(), input, SUBJECT);
  const chosen = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const { mechanism = DEFAULT_RULE, ruleOptions = {}, blockSize = 50, maxBid = 1_000_000n } = given;
  const worstLoss = worstLossOf({ mechanism, ruleOptions, blockSize, maxBid, ruleHash: given.ruleHash }, SUBJECT);
  // Even at the minimum stake, a slash of 5% is 2.5 times what a whole block of top bids is worth.
  const stake = given.stake ?? 100n * BigInt(blockSize) * maxBid;
  return {
    chainId: "softbid-devnet",
    mechanism,
    ruleOptions,
    blockSize,
    maxBid,
    deposit: maxBid,
    forfeitBps: 10_000,
    // Mining the worst auction must still beat passing the turn.
    blockReward: BigInt(Math.ceil(worstLoss)) + maxBid,
    stake,
    minStake: stake / 2n,
    slashBps: 500,
    droppedRevealsBps: 500,
    ignoredCommitmentsBps: 500,
    blame: "witnessed",
    maxPack: MAX_PACK,
    maxPerAccount: 256,
    blockTimeMs: 1000,
    revealWindowMs: 2000,
    proposeTimeoutMs: 2000,
    voteTimeoutMs: 500,
    entryFee: 0n,
    thresholdBase: Math.min(4 * blockSize, MAX_PACK),
    grants: false,
    maxPatience: aboutRuleOf({ mechanism, ruleHash: given.ruleHash })?.maxPatience ?? OWN_RULE_MAX_PATIENCE,
    ...chosen,
  };
}
