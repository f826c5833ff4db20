import { LOWEST_C, type Terms } from "@softbid/mechanism";
import { type Contestant, settledTerms } from "../contestants/contestant.ts";
import { clip, meanSquare } from "../demand/distributions.ts";
import { type Experiment, peakBidders, slotDistribution } from "../demand/experiment.ts";
import { searchesBeyondTable } from "./beyond-table.ts";
import type { Finding } from "./finding.ts";
import { measureFlood } from "./flood.ts";
import type { AuditOptions } from "./options.ts";
import { wholeAuctions } from "./others.ts";
import type { AuditReport } from "./report.ts";
import { type Search, searchesOfTable } from "./search.ts";
import { type Setting, sizeSettings } from "./setting.ts";
import { queuesOf } from "./standing.ts";
import { observeTraits, SEARCH_AUCTIONS, withFewerAuctions } from "./trials.ts";

const C_ERRORS = [-0.5, -0.2, -0.1, 0.1, 0.2, 0.5];
/** By default, a chain slashes the miner for dropping this share of the bids. */
const SLASHED_SHARE = 0.05;
const DEFAULT_PATIENCE = 8;
const DEFAULT_QUEUE_PATIENCE = 32;
const DEFAULT_MINERS = 4;

/** A tracked c wanders by chance. The audit holds it still, and tries wrong values of it apart. */
function termsUnderAudit(contestant: Contestant, experiment: Experiment): Terms {
  const { rule, options } = contestant;
  return "c" in options ? rule.initialTerms(experiment.market, options) : settledTerms(contestant, experiment);
}

/** A shock is audited as it strikes, while the terms still suit the calm before it. */
export function settingFor(contestant: Contestant, experiment: Experiment, options: AuditOptions = {}): Setting {
  const { market, auctions, seed, blocks } = experiment;
  const bidders = peakBidders(experiment);
  const terms = termsUnderAudit(contestant, experiment);
  const distribution = clip(experiment.distribution, market.maxBid);
  const setting: Setting = {
    rule: contestant.rule,
    market,
    terms,
    distribution,
    whole: blocks && wholeAuctions(blocks, distribution),
    queuePatience: options.queuePatience ?? DEFAULT_QUEUE_PATIENCE,
    leastPatience: contestant.about?.leastPatience?.(terms) ?? DEFAULT_PATIENCE,
    miners: options.miners ?? DEFAULT_MINERS,
    bidders,
    ...sizeSettings(experiment.sizes),
    entryFee: options.entryFee ?? 0,
    forfeit: options.forfeit ?? market.maxBid,
    strictness: 0,
    // Enough to double the auction, or to fill an idle one twice over.
    maxFakes: options.maxFakes ?? Math.max(bidders, 2 * market.k, 30),
    maxDeleted: options.maxDeleted ?? Math.max(Math.ceil(SLASHED_SHARE * bidders) - 1, 1),
    searchAuctions: SEARCH_AUCTIONS,
    auctions,
    seed,
  };
  return { ...setting, queues: queuesOf(setting) };
}

/** An audit as separate searches, each of which gives the same result on any thread and in any order. */
export interface AuditPlan {
  readonly searches: readonly (() => Finding)[];
  /** Takes one finding for each search. */
  report(findings: readonly Finding[]): AuditReport;
}

export function planAudit(contestant: Contestant, experiment: Experiment, options: AuditOptions = {}): AuditPlan {
  const setting = settingFor(contestant, experiment, options);
  const { terms, maxFakes, maxDeleted, entryFee, forfeit, queues, queuePatience, miners } = setting;
  const { patience = DEFAULT_PATIENCE, waitCost = 0 } = options;
  const traits = observeTraits(setting);
  const thrifty = withFewerAuctions(setting, traits);
  const gamma: number | undefined = options.strict ?? terms.gamma;
  const rightC = meanSquare(slotDistribution(experiment), setting.market.maxBid);
  const hasC = "c" in contestant.options;
  const cErrors = hasC ? C_ERRORS.filter((offBy) => rightC >= LOWEST_C && rightC * (1 + offBy) <= 1) : [];

  // Sized auctions are slow to price.
  const tableWith = (changes: Partial<Setting>) =>
    searchesOfTable({ ...(experiment.sizes ? thrifty : setting), ...changes }, traits);
  const plain = tableWith({});
  const strict = gamma ? tableWith({ strictness: gamma }) : [];
  const wrongC = cErrors.map((offBy) => {
    const c = rightC * (1 + offBy);
    const [userMisbid] = tableWith({ terms: { ...terms, c } });
    return { offBy, c, run: userMisbid.run };
  });
  const flood = { name: "zero-flood", run: () => measureFlood(thrifty, traits) };
  const others = searchesBeyondTable(thrifty, traits, { patience, waitCost });
  const searches = [...plain, ...strict, ...wrongC, flood, ...others].map(({ run }) => run);

  function report(findings: readonly Finding[]): AuditReport {
    const findingOf = <T extends Finding>(run: () => T) => findings[searches.indexOf(run)] as T;
    const named = (list: readonly Search[]) => list.map(({ name, run }) => ({ name, ...findingOf(run) }));
    const { report: floodReport, ...floodFinding } = findingOf(flood.run);
    return {
      mechanism: contestant.rule.name,
      terms,
      rightC: hasC ? rightC : undefined,
      ...{ maxFakes, maxDeleted, entryFee, forfeit, patience, waitCost },
      ...(queues && { queuePatience, miners }),
      deviations: named(plain),
      otherDeviations: [{ name: flood.name, ...floodFinding }, ...named(others)],
      flood: floodReport,
      strict: gamma ? { gamma, deviations: named(strict) } : undefined,
      wrongC: wrongC.length > 0 ? wrongC.map(({ run, ...error }) => ({ ...error, ...findingOf(run) })) : undefined,
    };
  }
  return { searches, report };
}
