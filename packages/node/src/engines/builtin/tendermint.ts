/**
 * One height of Tendermint. Line numbers refer to Algorithm 1 in Buchman, Kwon and Milosevic,
 * "The latest gossip on BFT consensus".
 */

import { NIL } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";

export type Step = "propose" | "prevote" | "precommit";
export type Phase = Exclude<Step, "propose">;

export interface RoundValue {
  readonly round: number;
  readonly value: Hex;
}

export interface ConsensusState {
  readonly round: number;
  readonly step: Step;
  readonly locked?: RoundValue;
  readonly valid?: RoundValue;
  /** The timers already started in this round. */
  readonly timers: readonly Step[];
}

/** What the algorithm may ask about the messages received so far. */
export interface Messages {
  /** The round's proposal. `validRound` is −1 unless it came with a quorum of prevotes from that round. */
  proposal(round: number): { value: Hex; validRound: number } | undefined;
  /** Whether the block is at hand and valid. */
  isValid(value: Hex): boolean;
  /** Every round and value, `NIL` included, that has a quorum of this phase's votes. */
  quorums(phase: Phase): readonly RoundValue[];
  /** Whether a quorum has voted in this phase of the round, for anything, or has left the round. */
  hasQuorumOfAny(phase: Phase, round: number): boolean;
  /** The highest round that f + 1 validators have reached. */
  honestRound(): number;
}

export type Effect =
  | { readonly type: "vote"; readonly phase: Phase; readonly round: number; readonly value: Hex }
  | { readonly type: "start-timer"; readonly step: Step; readonly round: number }
  | ({ readonly type: "decide" } & RoundValue);

export interface Transition {
  readonly state: ConsensusState;
  readonly effects: readonly Effect[];
}

type Rule = (state: ConsensusState, messages: Messages) => Transition | undefined;

export const INITIAL_STATE: ConsensusState = { round: 0, step: "propose", timers: [] };

function inRound(state: ConsensusState, round: number): Transition {
  return { state: { ...state, round, step: "propose", timers: [] }, effects: [] };
}

function vote(state: ConsensusState, phase: Phase, value: Hex): Transition {
  return { state: { ...state, step: phase }, effects: [{ type: "vote", phase, round: state.round, value }] };
}

function startTimer(state: ConsensusState, step: Step): Transition | undefined {
  if (state.timers.includes(step)) return undefined;
  const timer: Effect = { type: "start-timer", step, round: state.round };
  return { state: { ...state, timers: [...state.timers, step] }, effects: [timer] };
}

function quorumValue(messages: Messages, phase: Phase, round: number): Hex | undefined {
  return messages.quorums(phase).find((quorum) => quorum.round === round)?.value;
}

/** Line 49. */
const decide: Rule = (state, messages) => {
  const decided = messages.quorums("precommit").find(({ value }) => messages.isValid(value));
  return decided && { state, effects: [{ type: "decide", ...decided }] };
};

/** Line 55. */
const skipRounds: Rule = (state, messages) =>
  messages.honestRound() > state.round ? inRound(state, messages.honestRound()) : undefined;

/** Line 21. The driver makes the proposal. The proposer runs this timer too, as it may have to pass its turn. */
const awaitProposal: Rule = (state) => (state.step === "propose" ? startTimer(state, "propose") : undefined);

/** Lines 22 and 28. */
const prevoteOnProposal: Rule = (state, messages) => {
  const proposal = state.step === "propose" ? messages.proposal(state.round) : undefined;
  if (!proposal) return undefined;
  const { locked } = state;
  const lockAllows = !locked || locked.value === proposal.value || locked.round <= proposal.validRound;
  return vote(state, "prevote", lockAllows && messages.isValid(proposal.value) ? proposal.value : NIL);
};

/** Lines 36 to 41, and 44. */
const precommitOnQuorum: Rule = (state, messages) => {
  const value = state.step === "prevote" ? quorumValue(messages, "prevote", state.round) : undefined;
  if (value === NIL) return vote(state, "precommit", NIL);
  if (value === undefined || !messages.isValid(value)) return undefined;
  const locked = { round: state.round, value };
  return vote({ ...state, locked, valid: locked }, "precommit", value);
};

/** Lines 42 and 43, also for prevotes that arrive after their round. It changes only what this node would propose. */
const noteValidValue: Rule = (state, messages) => {
  const valid = messages
    .quorums("prevote")
    .find(({ round, value }) => round > (state.valid?.round ?? -1) && round <= state.round && messages.isValid(value));
  return valid && { state: { ...state, valid }, effects: [] };
};

/** Line 34. */
const awaitPrevotes: Rule = (state, messages) =>
  state.step === "prevote" && messages.hasQuorumOfAny("prevote", state.round)
    ? startTimer(state, "prevote")
    : undefined;

/** Line 47. After a quorum for nil there is nothing to wait for. */
const awaitPrecommits: Rule = (state, messages) => {
  if (quorumValue(messages, "precommit", state.round) === NIL) return inRound(state, state.round + 1);
  return messages.hasQuorumOfAny("precommit", state.round) ? startTimer(state, "precommit") : undefined;
};

const RULES = [
  decide,
  skipRounds,
  awaitProposal,
  prevoteOnProposal,
  precommitOnQuorum,
  noteValidValue,
  awaitPrevotes,
  awaitPrecommits,
];

/** Applies the first rule whose condition holds. Call it again until none does. */
export function onMessages(state: ConsensusState, messages: Messages): Transition | undefined {
  for (const rule of RULES) {
    const transition = rule(state, messages);
    if (transition) return transition;
  }
  return undefined;
}

/** Lines 57 to 67. */
export function onTimeout(state: ConsensusState, step: Step, round: number): Transition | undefined {
  if (round !== state.round) return undefined;
  if (step === "precommit") return inRound(state, round + 1);
  if (step !== state.step) return undefined;
  return vote(state, step === "propose" ? "prevote" : "precommit", NIL);
}
