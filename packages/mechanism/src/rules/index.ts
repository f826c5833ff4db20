import type { BuiltInRule, TermLabel } from "../about.ts";
import { aimd } from "./aimd.ts";
import { bayesian, bayesianPaper, softSecondPrice } from "./bayesian/rules.ts";
import { burningSecondPrice } from "./burning-second-price.ts";
import { dilutedPostedPrice } from "./diluted-posted-price.ts";
import { dynamicPostedPrice } from "./dynamic-posted-price.ts";
import { eip1559 } from "./eip1559.ts";
import { eip4844 } from "./eip4844.ts";
import { firstPrice } from "./first-price.ts";
import { monopolistic } from "./monopolistic.ts";
import { backlog } from "./plateau/backlog.ts";
import { plateau } from "./plateau/plateau.ts";
import { rsop } from "./rsop.ts";
import { secondPrice } from "./second-price.ts";
import { tipless } from "./tipless.ts";

/** Every rule that a new chain can run. */
export const RULES: readonly BuiltInRule[] = [
  bayesian,
  bayesianPaper,
  softSecondPrice,
  plateau,
  backlog,
  firstPrice,
  secondPrice,
  eip1559,
  burningSecondPrice,
  monopolistic,
  rsop,
  dynamicPostedPrice,
  tipless,
  eip4844,
  aimd,
  dilutedPostedPrice,
];

export const DEFAULT_RULE = bayesian.name;

/** Every rule's terms. One name means one thing under all of them. */
export const TERM_LABELS: ReadonlyMap<string, TermLabel> = new Map(
  RULES.flatMap(({ about }) => Object.entries(about.terms)),
);

/** The rule as a chain of this rules version runs it. Without a version, its newest form. */
export function ruleNamed(name: string, rulesVersion = Number.POSITIVE_INFINITY): BuiltInRule {
  const exists = ({ about }: BuiltInRule) => about.since <= rulesVersion;
  const rule = RULES.find((candidate) => candidate.name === name);
  if (rule && exists(rule)) {
    return rule.formerly && rulesVersion <= rule.formerly.upTo ? { ...rule, ...rule.formerly } : rule;
  }
  const names = RULES.filter(exists).map((candidate) => candidate.name);
  const fault = rule ? `rules version ${rulesVersion} has no mechanism` : "unknown mechanism";
  throw new RangeError(`${fault} ${JSON.stringify(name)}. Use one of ${names.join(", ")}`);
}
