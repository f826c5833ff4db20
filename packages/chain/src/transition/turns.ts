import type { Ledger, ValidatorStanding } from "../types/state.ts";
import type { Rules } from "../versions/rules.ts";

export function isInGoodStanding(rules: Rules, { stake, doubleSigned }: ValidatorStanding): boolean {
  return !doubleSigned && stake >= rules.params.minStake;
}

/** Validators in good standing take turns. If there are none, all do, since a chain with no proposer would halt. */
export function proposerOf(rules: Rules, { validators, governance }: Ledger, height: number, round: number): number {
  const everyone = governance.handovers.at(-1)?.members ?? [...validators.keys()];
  const good = everyone.filter((index) => isInGoodStanding(rules, validators[index]));
  const eligible = good.length > 0 ? good : everyone;
  return eligible[(height + round) % eligible.length];
}
