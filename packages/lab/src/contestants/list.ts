import type { Terms } from "@softbid/mechanism";
import { loadExperiment } from "../demand/load-experiment.ts";
import { LAB_RULE_NAMES, loadContestant } from "./contestant.ts";
import { LP_POSTED_PRICE } from "./lp/lp-posted-price.ts";

export interface RuleSummary {
  readonly name: string;
  readonly takesSizes: boolean;
  readonly needsCap: boolean;
  readonly runsOnChain: boolean;
  /** The names that `option` takes for it. */
  readonly options: readonly string[];
  /** Its first terms on the default demand. */
  readonly terms: Terms;
}

export async function listRules(): Promise<RuleSummary[]> {
  const { experiment } = await loadExperiment({});
  const contestants = await Promise.all(LAB_RULE_NAMES.map((name) => loadContestant(name, experiment)));
  return contestants.map(({ rule, about, options, uncapped }) => ({
    name: rule.name,
    takesSizes: rule.takesSizes === true,
    needsCap: !uncapped,
    runsOnChain: rule.name !== LP_POSTED_PRICE,
    options: about?.options ?? [],
    terms: rule.initialTerms(experiment.market, options),
  }));
}
