import type { Certificate, Vote, VoteType } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Phase, RoundValue } from "./tendermint.ts";

/** Two conflicting votes are evidence, and any more would only fill memory. */
const MAX_VALUES_PER_VOTER = 2;

interface Thresholds {
  readonly quorum: number;
  readonly someHonest: number;
}

/** The authentic votes and proposals of one height. */
export class VoteBook {
  readonly #thresholds: Thresholds;
  readonly #byRound = new Map<number, Vote[]>();
  readonly #reachedRound = new Map<number, number>();
  readonly #quorums: Record<Phase, RoundValue[]> = { prevote: [], precommit: [] };

  constructor(thresholds: Thresholds) {
    this.#thresholds = thresholds;
  }

  inRound(round: number, type?: VoteType): readonly Vote[] {
    return (this.#byRound.get(round) ?? []).filter((vote) => type === undefined || vote.type === type);
  }

  #sameSlot({ round, type, validator }: Vote): Vote[] {
    return this.inRound(round, type).filter((vote) => vote.validator === validator);
  }

  /** A double-signer's vote for the proposed value is always wanted, since others may have counted it. */
  wants(vote: Vote): boolean {
    const held = this.#sameSlot(vote);
    if (held.some(({ value }) => value === vote.value)) return false;
    return held.length < MAX_VALUES_PER_VOTER || this.inRound(vote.round, "proposal")[0]?.value === vote.value;
  }

  conflictWith(vote: Vote): Vote | undefined {
    return this.#sameSlot(vote).find(({ value }) => value !== vote.value);
  }

  /** For a vote too far ahead to keep. */
  noteRound({ validator, round }: Vote): void {
    this.#reachedRound.set(validator, Math.max(round, this.#reachedRound.get(validator) ?? 0));
  }

  add(vote: Vote): void {
    const { type, round, value } = vote;
    if (this.#sameSlot(vote).some((held) => held.value === value)) return;
    this.noteRound(vote);
    this.#byRound.set(round, [...this.inRound(round), vote]);
    if (type !== "proposal" && this.votesFor(type, vote).length === this.#thresholds.quorum) {
      this.#quorums[type].push({ round, value });
    }
  }

  votesFor(phase: Phase, { round, value }: RoundValue): Vote[] {
    return this.inRound(round, phase).filter((vote) => vote.value === value);
  }

  quorums(phase: Phase): readonly RoundValue[] {
    return this.#quorums[phase];
  }

  /**
   * Validators in later rounds count too. The votes that let them leave may have been lost in a restart, and then the
   * rest would wait for ever. This only starts timers, so it cannot harm safety.
   */
  hasQuorumOfAny(phase: Phase, round: number): boolean {
    const voters = new Set(this.inRound(round, phase).map(({ validator }) => validator));
    for (const [validator, reached] of this.#reachedRound) if (reached > round) voters.add(validator);
    return voters.size >= this.#thresholds.quorum;
  }

  honestRound(): number {
    return [...this.#reachedRound.values()].sort((a, b) => b - a)[this.#thresholds.someHonest - 1] ?? 0;
  }

  certificate(phase: Phase, round: number, value: Hex): Certificate {
    const votes = this.votesFor(phase, { round, value }).map(({ validator, signature }) => ({ validator, signature }));
    return { round, votes: votes.sort((a, b) => a.validator - b.validator) };
  }
}
