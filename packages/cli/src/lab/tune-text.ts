import type { BayesianResult, BidPattern, Tuning } from "@softbid/lab";
import { amount, amountUnitSuffix, describeInputs, type Inputs } from "@softbid/lab";
import { percent } from "@softbid/lab/words";
import { trackableC } from "@softbid/mechanism";
import { formatFields, formatTable } from "../terminal/table.ts";

const CONDITIONS = {
  "price-above-bid": "No price above its bid",
  "revenue-above-payments": "Revenue within payments",
  "negative-payments": "Payments not negative",
};

function describePattern({ n, highCount, high, low, lone, sizes }: BidPattern): string {
  const counts = new Map<string, number>();
  for (const [level, count, size = 1] of [
    [high, highCount, sizes?.high],
    [lone, 1, sizes?.lone],
    [low, n - highCount - 1, sizes?.low],
  ] as [number, number, number?][]) {
    const kind = `${size > 1 ? `of ${size} slots ` : ""}at ${amount(level, 3)}`;
    if (count > 0) counts.set(kind, (counts.get(kind) ?? 0) + count);
  }
  return [...counts].map(([kind, count]) => `${count} ${kind}`).join(", ");
}

function tradeSection({ trade, m: chosen }: Tuning): string {
  const rows = trade.map(({ m, L, minerRevenue, welfareShare }) => [
    String(m),
    amount(L),
    amount(minerRevenue),
    percent(welfareShare),
    m === chosen ? "recommended" : "",
  ]);
  return `Revenue against welfare, at 95% of the largest safe L:\n${formatTable(["m", "L", "Miner revenue", "Welfare", ""], rows)}`;
}

function safetySection({ safety, safetyAtOtherC }: Tuning): string {
  const rows = safety.map(({ condition, largestL, bids }) => [
    CONDITIONS[condition],
    largestL === null ? "-" : amount(largestL),
    bids ? describePattern(bids) : "none found",
  ]);
  const limits = safetyAtOtherC.map(({ c, largestL }) => `${amount(largestL)} at c = ${c}`).join(" and ");
  return [
    "The bids that come closest to breaking each safety condition (a search, not a proof):",
    formatTable(["Condition", "Breaks above L", "Bids, as shares of the cap"], rows),
    `If demand moves c, the limit on L becomes ${limits}. Past it, the safety net lowers h.`,
  ].join("\n");
}

function capSection({ caps, maxBid: chosen }: Tuning): string {
  const rows = caps.map(({ maxBid, clippedShare, c, minerRevenue }) => [
    amount(maxBid),
    percent(clippedShare),
    amount(c, 3),
    amount(minerRevenue),
    maxBid === chosen ? "recommended" : Math.abs(c - trackableC(c)) > 1e-6 ? "c out of range" : "",
  ]);
  const intro =
    "Other caps, at the default m and L. A lower cap can earn more, but cannot rank the bids that it clips:";
  return `${intro}\n${formatTable(["Cap", "Clipped", "c", "Miner revenue", ""], rows)}`;
}

export const closingWords = (inputs: Inputs): string =>
  `Revenue is per auction${amountUnitSuffix(inputs)}. To run these on a chain, give the output of --json to devnet --params.`;

export function tuneText({ ruleOptions, analysis }: BayesianResult): string {
  const { inputs } = analysis;
  const tuning = { ...analysis, ...ruleOptions };
  const { maxBid, c, m, L, cStray } = tuning;
  const stray = cStray
    ? [
        `An auction's mean b² strays from the tracked c by ${percent(cStray.mean)} on average, and ${percent(cStray.largest)} at most.`,
      ]
    : [];
  return [
    `bayesian: ${describeInputs(inputs)}`,
    formatFields({ "Bid cap": amount(maxBid), c: amount(c), m: String(m), L: amount(L) }),
    tradeSection(tuning),
    safetySection(tuning),
    capSection(tuning),
    [...stray, closingWords(inputs)].join("\n"),
  ].join("\n\n");
}
