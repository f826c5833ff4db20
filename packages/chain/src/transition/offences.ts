import type { Body } from "../types/block.ts";
import { isPunishable, isSameOffence, type Offence, offenceIn } from "../types/evidence.ts";
import { MAX_EVIDENCE_PER_BLOCK } from "../types/limits.ts";
import type { Chain } from "./chain.ts";

/** The double signatures that a block punishes: those that it proves, then those of which f + 1 statements accuse. */
export function offencesIn({ state, validators }: Chain, { evidence, statements }: Body): Offence[] {
  const { height, ledger } = state;
  const offences = evidence.map(offenceIn);
  const lists = statements.map(({ accusations }) => accusations);
  for (const offence of lists.flat()) {
    const accusers = lists.filter((list) => list.some((other) => isSameOffence(other, offence))).length;
    const isUpheld = accusers >= validators.someHonest && offence.validator < ledger.validators.length;
    if (isUpheld && isPunishable(offence, height + 1, [...ledger.punished, ...offences])) offences.push(offence);
  }
  return offences.slice(0, MAX_EVIDENCE_PER_BLOCK);
}
