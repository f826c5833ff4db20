import type { Body } from "./block.ts";
import { isPunishable, isSameOffence, type Offence, offenceIn } from "./evidence.ts";
import { MAX_EVIDENCE_PER_BLOCK } from "./limits.ts";
import type { Rules } from "./rules.ts";
import type { ChainState } from "./state.ts";

/** The double signatures that a block punishes: those that it proves, then those of which f + 1 statements accuse. */
export function offencesIn(rules: Rules, { height, ledger }: ChainState, { evidence, statements }: Body): Offence[] {
  const offences = evidence.map(offenceIn);
  const lists = statements.map(({ accusations = [] }) => accusations);
  for (const offence of lists.flat()) {
    const accusers = lists.filter((list) => list.some((other) => isSameOffence(other, offence))).length;
    const isUpheld = accusers >= rules.someHonest && offence.validator < ledger.validators.length;
    if (isUpheld && isPunishable(offence, height + 1, [...ledger.punished, ...offences])) offences.push(offence);
  }
  return offences.slice(0, MAX_EVIDENCE_PER_BLOCK);
}
