import { record, U16, U32 } from "../encoding/fields.ts";
import { MAX_EVIDENCE_AGE_BLOCKS } from "./limits.ts";
import type { Signers } from "./validators.ts";
import { type Ballot, isAuthenticVote, VOTE, VOTE_TYPE, type Vote } from "./vote.ts";

/** Two votes that one validator cannot honestly both have signed, with the lower value first. */
export interface Evidence {
  readonly first: Vote;
  readonly second: Vote;
}

export type Offence = Omit<Ballot, "value">;

export const EVIDENCE = record<Evidence>({ first: VOTE, second: VOTE });
export const OFFENCE = record<Offence>({ type: VOTE_TYPE, height: U32, round: U32, validator: U16 });

export function evidenceOf(one: Vote, other: Vote): Evidence {
  return one.value < other.value ? { first: one, second: other } : { first: other, second: one };
}

export function offenceIn({ first: { type, height, round, validator } }: Evidence): Offence {
  return { type, height, round, validator };
}

export function isSameOffence(a: Offence, b: Offence): boolean {
  return a.validator === b.validator && a.type === b.type && a.height === b.height && a.round === b.round;
}

export function provesDoubleSign(chain: Signers, { first, second }: Evidence): boolean {
  return (
    isSameOffence(first, second) &&
    first.value < second.value &&
    isAuthenticVote(chain, first) &&
    isAuthenticVote(chain, second)
  );
}

/** Old offences lapse, which bounds how many the state must remember so as to punish each only once. */
export function isRecent(offence: Offence, height: number): boolean {
  return offence.height <= height && height - offence.height <= MAX_EVIDENCE_AGE_BLOCKS;
}

export function isPunishable(offence: Offence, height: number, punished: readonly Offence[]): boolean {
  return isRecent(offence, height) && !punished.some((earlier) => isSameOffence(earlier, offence));
}
