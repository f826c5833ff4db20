export { type AuditOptions, type AuditReport, audit } from "./audit/audit.ts";
export type { Finding } from "./audit/search.ts";
export { compare, MEASURE_NAMES, type Measure, type RuleResult } from "./compare.ts";
export { type Contestant, LAB_RULE_NAMES, loadContestant } from "./contestants.ts";
export { customContestant } from "./custom-rule.ts";
export { DISTRIBUTIONS, empiricalDistribution, meanSquare } from "./distributions.ts";
export { type Experiment, type Progress, peakBidders } from "./experiment.ts";
export type { BidPattern } from "./tune/safety-search.ts";
export { type Tuning, tune } from "./tune/tune.ts";
