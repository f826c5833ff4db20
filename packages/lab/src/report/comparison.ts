import { FLAG_NAMES, FLAGS } from "@softbid/mechanism";
import type { Comparison, RuleResult } from "../compare/result.ts";
import { LAB_RULE_NAMES } from "../contestants/contestant.ts";
import { amountUnitSuffix, describeInputs, type Inputs } from "../demand/inputs.ts";
import { plain } from "../format.ts";
import { FEWEST_BATCHES } from "../statistics.ts";
import { count } from "../words.ts";
import { FEE_COLUMNS, type Figures, formatEstimate, isTooWide, type Table, WAIT_COLUMNS } from "./columns.ts";
import { phaseTable, valueTable, waitCells, waitTable } from "./wait-tables.ts";

/** The column's heading or a result's cell, where any users learned. */
export function regretCells(results: readonly Figures[], result?: Figures): string[] {
  if (results.every(({ regret }) => regret === undefined)) return [];
  if (!result) return ["Regret"];
  return [result.regret === undefined ? "-" : plain(result.regret, 2)];
}

export function learningNotes(inputs: Inputs, results: readonly Figures[]): string[] {
  if (results.every(({ regret }) => regret === undefined)) return [];
  const rebids = inputs.patience > 0 && results.some(({ bidding }) => bidding === "learned");
  return [
    "Regret is a user's mean gain from its best other bid, in the unit of the bids. Intervals leave out how learning differs between seeds.",
    ...(rebids
      ? [
          "Waiting users bid anew in each auction. For bids that stand unchanged, as on a chain, use --bidding learned-once.",
        ]
      : []),
  ];
}

export function comparisonTables({ inputs, mechanisms }: Comparison): Table[] {
  const fees = {
    headings: ["Rule", "Bids", ...FEE_COLUMNS.map(({ heading }) => heading), ...regretCells(mechanisms)],
    rows: mechanisms.map((result) => [
      result.name,
      result.bidding,
      ...FEE_COLUMNS.map((column) => formatEstimate(result, column)),
      ...regretCells(mechanisms, result),
    ]),
  };
  const waits = inputs.patience > 0 ? [waitTable(mechanisms), valueTable(mechanisms)] : [];
  return [fees, ...waits, ...(inputs.shock === 1 ? [] : [phaseTable(mechanisms)])];
}

export function comparisonTitle({ inputs }: Comparison): string {
  return `${count(inputs.auctions, "auction")}: ${describeInputs(inputs)}`;
}

export function amountsNote(inputs: Inputs, results: readonly Figures[]): string {
  const none = results.some(({ margins }) => margins.welfare === null);
  const wide = results.some((result) => [...FEE_COLUMNS, ...WAIT_COLUMNS].some((column) => isTooWide(result, column)));
  const intervals = none ? `Fewer than ${FEWEST_BATCHES} auctions or blocks give no interval` : "± is a 95% interval";
  return `Amounts are means per auction${amountUnitSuffix(inputs)}. ${intervals}${wide ? ", and ± ? is one too wide to use" : ""}.`;
}

function ruleNotes(result: RuleResult): (string | false)[] {
  const { name, belowFloorAuctions, cappedAuctions } = result;
  return [
    belowFloorAuctions > 0 &&
      `${name} paid the miner nothing in ${count(belowFloorAuctions, "auction")} with fewer bids than its floor.`,
    cappedAuctions > 0 && `The safety net lowered h for ${name} in ${count(cappedAuctions, "auction")}.`,
    ...FLAG_NAMES.map((flag) => {
      const auctions = result[`${flag}Auctions`];
      return (
        auctions > 0 && `${name} was ${FLAGS[flag].raised} in ${count(auctions, "auction")}, where ${FLAGS[flag].risk}.`
      );
    }),
  ];
}

export function comparisonNotes({ inputs, mechanisms, recorded }: Comparison): string[] {
  const names = (holds: (result: RuleResult) => boolean) =>
    mechanisms
      .filter(holds)
      .map(({ name }) => name)
      .join(", ");
  const best =
    inputs.patience > 0
      ? "serving the highest first, which gives"
      : `the best ${count(inputs.blockSize, "slot")}, which add up to`;
  const capped = names(({ bidCap }) => bidCap !== null);
  const untested = names(({ name, bidding }) => bidding === "truthful" && !LAB_RULE_NAMES.includes(name));
  const borrowed = names(({ name, bidding }) => bidding === "equilibrium" && !LAB_RULE_NAMES.includes(name));
  const above = names(({ welfareShare, breaks }) => welfareShare >= 1.0005 && breaks.length === 0);
  const [served, mean, median, p95] = recorded ? waitCells(recorded) : [];
  return [
    amountsNote(inputs, mechanisms),
    ...learningNotes(inputs, mechanisms),
    `Welfare is the winners' true values${inputs.waitCost > 0 ? ", less their waiting costs," : ""} as a share of ${best} ${plain(mechanisms[0].optimalWelfare)}.`,
    mechanisms.some(({ bidCap }) => bidCap === null) &&
      (capped
        ? `The cap applies only to the rules that need one: ${capped}.`
        : "No rule here needs the cap, so no bid was clipped."),
    above !== "" &&
      `Welfare can pass 100% where blocks exceed the block size${inputs.patience > 0 ? " or the hurried go first" : ""}: ${above}.`,
    inputs.patience > 0 &&
      "Waits are those of the users served. Whoever is still waiting at the end counts as not served.",
    recorded !== undefined &&
      `The file itself records ${served} served, with a mean wait of ${mean}, a median of ${median} and a 95th percentile of ${p95}.`,
    untested !== "" && `Users are taken to bid their values under ${untested}. Run softbid audit to see if they would.`,
    borrowed !== "" &&
      `Users bid under ${borrowed} as the rule says, or as under the one it wraps. That is not checked to be an equilibrium.`,
    ...mechanisms.flatMap(ruleNotes),
  ].filter((note) => note !== false);
}

export function comparisonWarnings({ mechanisms }: Comparison): string[] {
  return mechanisms.flatMap(({ warnings }) => warnings);
}
