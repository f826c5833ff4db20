import type { Execution } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { SigningRecord } from "../../replica/ports.ts";
import type { Context } from "../../sync/context.ts";
import type { DriverParts, HeightDriver } from "../engine.ts";
import type { Proposal } from "./proposal.ts";
import {
  type ConsensusState,
  type Effect,
  INITIAL_STATE,
  onMessages,
  onTimeout,
  type Phase,
  type RoundValue,
  type Step,
  type Transition,
} from "./tendermint.ts";

function resumedState({ votes, locked, valid }: SigningRecord): ConsensusState {
  const last = votes.at(-1);
  return {
    round: last?.round ?? 0,
    step: last === undefined || last.type === "proposal" ? "propose" : last.type,
    locked,
    valid: valid && { round: valid.prevotes.round, value: valid.proposal.vote.value },
    timers: [],
  };
}

/** Runs Tendermint for one height, and carries out its effects. */
export class Driver implements HeightDriver {
  readonly #context: Context;
  readonly #parts: DriverParts;
  #state: ConsensusState;
  #started: boolean;

  constructor(context: Context, parts: DriverParts) {
    const record = parts.signer?.record;
    this.#context = context;
    this.#parts = parts;
    this.#state = record ? resumedState(record) : INITIAL_STATE;
    this.#started = record !== undefined && record.votes.length > 0;
  }

  get state(): ConsensusState {
    return this.#state;
  }

  /** Call whenever something has arrived. Round 0 waits for statements, so the reveal window costs the proposer no time. */
  advance(): void {
    const { timers, log } = this.#parts;
    this.#started ||= this.#context.app.canDraft;
    while (this.#started && !timers.closed) {
      const transition = onMessages(this.#state, log);
      if (transition) this.#take(transition);
      else if (!this.#propose()) return;
    }
  }

  #take({ state, effects }: Transition): void {
    const before = this.#state;
    this.#state = state;
    if (state.valid && (state.valid !== before.valid || state.locked !== before.locked)) {
      this.#parts.signer?.remember({ locked: state.locked, valid: this.#backingOf(state.valid) });
    }
    for (const effect of effects) this.#perform(effect);
  }

  #perform(effect: Effect): void {
    if (effect.type === "vote") this.#vote(effect.phase, effect.round, effect.value);
    else if (effect.type === "start-timer") this.#startTimer(effect.step, effect.round);
    else this.#decide(effect);
  }

  #backingOf({ round, value }: RoundValue): NonNullable<SigningRecord["valid"]> {
    const { proposals, votes } = this.#parts.log;
    return { proposal: proposals.ofValue(value) as Proposal, prevotes: votes.certificate("prevote", round, value) };
  }

  #vote(type: Phase, round: number, value: Hex): void {
    const { signer, log, strategy } = this.#parts;
    const vote = signer?.vote({ type, round, value });
    if (!vote) return;
    log.addVote(vote);
    for (const sent of [vote, ...strategy.extraVotes(vote, this.#context.chain)]) {
      this.#context.outbox.broadcast({ type: "vote", vote: sent });
    }
  }

  /** Lines 14 to 19. It is tried again as items arrive, and if they never do, the timer passes the turn. */
  #propose(): boolean {
    const { app, chain } = this.#context;
    const { signer, strategy, log } = this.#parts;
    const { round, step, valid } = this.#state;
    if (step !== "propose" || signer?.index !== chain.proposer(round)) return false;
    if (!signer.canSign({ type: "proposal", round })) return false;

    const announce = (proposal: Proposal, execution?: Execution) => {
      log.addProposal(proposal, execution);
      this.#context.outbox.broadcast({ type: "proposal", proposal });
    };
    if (valid) {
      const { proposal, prevotes } = this.#backingOf(valid);
      const vote = valid.round < round && signer.vote({ type: "proposal", round, value: valid.value });
      if (vote) announce({ vote, block: proposal.block, justification: prevotes });
      return Boolean(vote);
    }
    if (!app.canDraft) return false;
    const drafted = signer.propose(round, (draft) => strategy.chooseBody(draft));
    if ("missing" in drafted) this.#parts.fetch(drafted.missing);
    else announce({ vote: drafted.vote, block: drafted.block }, drafted.execution);
    return "block" in drafted;
  }

  #startTimer(step: Step, round: number): void {
    const { proposeTimeoutMs, voteTimeoutMs } = this.#context.chain.rules.params;
    // Growing timeouts outlast any fixed delay in the end.
    const delayMs = (step === "propose" ? proposeTimeoutMs : voteTimeoutMs) * (1 + round / 2);
    this.#parts.timers.after(delayMs, () => {
      const transition = onTimeout(this.#state, step, round);
      if (transition) this.#take(transition);
      this.advance();
    });
  }

  #decide({ round, value }: RoundValue): void {
    const { proposals, votes } = this.#parts.log;
    this.#parts.decided({
      block: (proposals.ofValue(value) as Proposal).block,
      certificate: votes.certificate("precommit", round, value),
      execution: proposals.executionOf(value) as Execution,
    });
  }
}
