import { LOWEST_C } from "@softbid/mechanism/bayesian/calibration";
import type { Terms } from "@softbid/mechanism/fee-rule";
import { type Contestant, settledTerms } from "../contestants.ts";
import { clip, meanSquare } from "../demand/distributions.ts";
import { type Experiment, type Progress, peakBidders, slotDistribution } from "../experiment.ts";
import { searchesBeyondTable } from "./beyond-table.ts";
import { COALITIONS } from "./deviation.ts";
import type { Finding, NamedFinding } from "./finding.ts";
import { type FloodReport, measureFlood } from "./flood.ts";
import type { Patience } from "./patience.ts";
import { searchCell } from "./search.ts";
import { type Setting, sizeSettings } from "./setting.ts";
import { observeTraits, SEARCH_AUCTIONS, withFewerAuctions } from "./trials.ts";

const C_ERRORS = [-0.5, -0.2, -0.1, 0.1, 0.2, 0.5];
/** By default, a chain slashes the miner for dropping this share of the bids. */
const SLASHED_SHARE = 0.05;
const DEFAULT_PATIENCE = 8;

export interface AuditOptions extends Partial<Patience> {
  readonly entryFee?: number;
  readonly maxFakes?: number;
  readonly maxDeleted?: number;
  /** Audits under γ-strict utility too. It defaults to the rule's term `gamma`, if there is one. */
  readonly strict?: number;
}

export interface AuditReport extends Patience {
  readonly mechanism: string;
  readonly terms: Terms;
  /** The demand's mean b², for a rule that has a c to get right. */
  readonly rightC?: number;
  readonly maxFakes: number;
  readonly maxDeleted: number;
  readonly entryFee: number;
  /** The paper's table. */
  readonly deviations: readonly NamedFinding[];
  readonly otherDeviations: readonly NamedFinding[];
  readonly flood: FloodReport;
  readonly strict?: { readonly gamma: number; readonly deviations: readonly NamedFinding[] };
  /** A user's best lie when the rule's c is `1 + offBy` times the right one. */
  readonly wrongC?: readonly (Finding & { readonly offBy: number; readonly c: number })[];
}

/** A tracked c wanders by chance. The audit holds it still, and tries wrong values of it apart. */
function termsUnderAudit(contestant: Contestant, experiment: Experiment): Terms {
  const { rule, options } = contestant;
  return "c" in options ? rule.initialTerms(experiment.market, options) : settledTerms(contestant, experiment);
}

/** A shock is audited as it strikes, while the terms still suit the calm before it. */
export function settingFor(contestant: Contestant, experiment: Experiment, options: AuditOptions = {}): Setting {
  const { market, auctions, seed } = experiment;
  const bidders = peakBidders(experiment);
  return {
    rule: contestant.rule,
    market,
    terms: termsUnderAudit(contestant, experiment),
    distribution: clip(experiment.distribution, market.maxBid),
    bidders,
    ...sizeSettings(experiment.sizes),
    entryFee: options.entryFee ?? 0,
    strictness: 0,
    // Enough to double the auction, or to fill an idle one twice over.
    maxFakes: options.maxFakes ?? Math.max(bidders, 2 * market.k, 30),
    maxDeleted: options.maxDeleted ?? Math.max(Math.ceil(SLASHED_SHARE * bidders) - 1, 1),
    searchAuctions: SEARCH_AUCTIONS,
    auctions,
    seed,
  };
}

export function audit(
  contestant: Contestant,
  experiment: Experiment,
  options: AuditOptions = {},
  progress?: Progress,
): AuditReport {
  const setting = settingFor(contestant, experiment, options);
  const { terms, maxFakes, maxDeleted, entryFee } = setting;
  const { patience = DEFAULT_PATIENCE, waitCost = 0 } = options;
  const traits = observeTraits(setting);
  const thrifty = withFewerAuctions(setting, traits);
  // Sized auctions are slow to price.
  const tableSetting = experiment.sizes ? thrifty : setting;
  const gamma: number | undefined = options.strict ?? terms.gamma;
  const rightC = meanSquare(slotDistribution(experiment), setting.market.maxBid);
  const hasC = "c" in contestant.options;
  const cErrors = hasC ? C_ERRORS.filter((offBy) => rightC >= LOWEST_C && rightC * (1 + offBy) <= 1) : [];
  const cells = COALITIONS.flatMap((coalition) => coalition.actions.map((action) => ({ coalition, action })));
  const others = searchesBeyondTable(thrifty, traits, { patience, waitCost });
  const searches = cells.length * (gamma ? 2 : 1) + cErrors.length + others.length;

  let done = 0;
  const search = (changes: Partial<Setting>, { coalition, action }: (typeof cells)[number]) => {
    progress?.(done++ / searches);
    return searchCell({ ...tableSetting, ...changes }, coalition, action, traits);
  };
  const searchTable = (strictness: number) =>
    cells.map((cell) => ({ name: `${cell.coalition.name}-${cell.action}`, ...search({ strictness }, cell) }));
  const [userMisbid] = cells;

  const deviations = searchTable(0);
  const strict = gamma ? { gamma, deviations: searchTable(gamma) } : undefined;
  const wrongC = cErrors.map((offBy) => {
    const c = rightC * (1 + offBy);
    return { offBy, c, ...search({ terms: { ...terms, c } }, userMisbid) };
  });
  const otherDeviations = others.map(({ name, run }) => {
    progress?.(done++ / searches);
    return { name, ...run() };
  });
  const flood = measureFlood(thrifty, traits);
  return {
    mechanism: contestant.rule.name,
    terms,
    rightC: hasC ? rightC : undefined,
    maxFakes,
    maxDeleted,
    entryFee,
    patience,
    waitCost,
    deviations,
    otherDeviations: [{ name: "zero-flood", ...flood.finding }, ...otherDeviations],
    flood: flood.report,
    strict,
    wrongC: wrongC.length > 0 ? wrongC : undefined,
  };
}
