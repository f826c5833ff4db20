export { compare } from "./compare/compare.ts";
export { type Contestant, LAB_RULE_NAMES, loadContestant } from "./contestants.ts";
export { customContestant } from "./custom/custom-rule.ts";
export { DISTRIBUTIONS, empiricalDistribution, meanSquare } from "./demand/distributions.ts";
export { type Experiment, peakBidders } from "./experiment.ts";
export { deriveSeed, seededRandomness } from "./random.ts";
