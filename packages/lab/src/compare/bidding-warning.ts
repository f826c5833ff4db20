/** Says when a rule's figures rest on bids that its users would not keep to. */
import { FLAG_NAMES, FLAGS } from "@softbid/mechanism";
import type { Contestant } from "../contestants/contestant.ts";
import { meanSquare } from "../demand/distributions.ts";
import { crowdAt, type Experiment, slotDistribution } from "../demand/experiment.ts";
import { amount } from "../format.ts";
import { mean } from "../statistics.ts";
import { count, grouped, percent } from "../words.ts";
import type { JudgedRecord } from "./measures.ts";
import type { RuleResult } from "./result.ts";
import type { Temptation } from "./temptations.ts";

/** Learning has settled when the regret is within either share of what a user pays, or gets, on average. */
const SETTLED = { ofPayments: 0.01, ofWelfare: 0.001 };
/** A lie is then worth about 0.0001 of the cap. */
const C_TOLERANCE = 0.1;
/** Fees that vary less differ only by rounding. */
const STEADY_FEES = 1e-6;

interface Run {
  readonly contestant: Contestant;
  readonly result: Omit<RuleResult, "warnings">;
  readonly experiment: Experiment;
  readonly records: readonly JudgedRecord[];
  readonly temptation?: Temptation;
}

function unsettled({ result, experiment, records }: Run, regret: number): string | undefined {
  const { moneyPerSlot = 1, sizes } = experiment;
  const slots = mean(records.map(({ arrived }) => arrived)) * (sizes?.mean ?? 1) * moneyPerSlot;
  const [paid, got] = [result.userPayments / slots, result.welfare / slots];
  if (!(regret > Math.max(SETTLED.ofPayments * paid, SETTLED.ofWelfare * got))) return undefined;
  return `learning has not settled under ${result.name}: a user would still gain ${amount(regret, 2)} from another bid, where it pays ${amount(paid, 2)} on average. Take its figures as rough.`;
}

/** How far a Bayesian rule's c was from the mean square that its users expect, over the auctions that paid the miner. */
function strayOfC({ contestant, experiment, records }: Run): number {
  const { blocks, market } = experiment;
  if (contestant.about?.family !== "soft") return 0;
  const drawn = blocks ? 0 : meanSquare(slotDistribution(experiment), market.maxBid);
  function trueC(index: number): number {
    if (!blocks) return drawn;
    const { values, sizes } = crowdAt(experiment, index);
    const total = (of: (value: number) => number) =>
      values.reduce((sum, value, user) => sum + (sizes?.[user] ?? 1) * of(value), 0);
    return total((value) => (value / market.maxBid) ** 2) / total(() => 1);
  }
  const strays = records.flatMap(({ terms, belowFloor, bids }, index) =>
    terms.L > 0 && !belowFloor && bids > 0 ? Math.abs(trueC(index) / terms.c - 1) : [],
  );
  return strays.length > 0 ? mean(strays) : 0;
}

function whyUsersWouldStray(run: Run): string | undefined {
  const { result, experiment, temptation } = run;
  const inAuctions = (auctions: number) => `in ${grouped(auctions)} of ${count(experiment.auctions, "auction")}`;
  if (experiment.patience && result.feeVolatility > STEADY_FEES)
    return "a user who can wait gains by bidding low until the fee dips";
  const flag = FLAG_NAMES.find((name) => result[`${name}Auctions`] > 0);
  if (flag) return `it was ${FLAGS[flag].raised} ${inAuctions(result[`${flag}Auctions`])}, where ${FLAGS[flag].risk}`;
  if (temptation)
    return `a user with a chance of winning gains about ${amount(temptation.gain, 2)} by ${temptation.words}`;
  if (result.cappedAuctions > 0)
    return `its safety net acted ${inAuctions(result.cappedAuctions)}, where it is not truthful`;
  const stray = strayOfC(run);
  return stray > C_TOLERANCE
    ? `it is truthful only at the right c, and c was off by ${percent(stray, 0)} on average`
    : undefined;
}

export function biddingWarning(run: Run): string | undefined {
  const { name, regret } = run.result;
  if (regret !== undefined) return unsettled(run, regret);
  const why = whyUsersWouldStray(run);
  return why && `the bids assumed under ${name} are not an equilibrium: ${why}. Try --bidding learned.`;
}
