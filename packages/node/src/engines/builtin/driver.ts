import { type Certificate, type Execution, votesIn } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Progress } from "../../sync/messages.ts";
import type { Verdict } from "../../sync/ports.ts";
import type { Engine, HeightDriver, Signed } from "../engine.ts";
import { HeightLog } from "./height-log.ts";
import type { Proposal, TendermintHost, TendermintMessage } from "./messages.ts";
import {
  type Effect,
  INITIAL_STATE,
  onMessages,
  onTimeout,
  type Phase,
  type RoundValue,
  type Step,
  type Transition,
} from "./tendermint.ts";

/** What Tendermint has the signer remember, beside its votes. */
export interface Lock {
  readonly locked?: RoundValue;
  readonly valid?: { readonly proposal: Proposal; readonly prevotes: Certificate };
}

export const BUILT_IN: Engine<TendermintMessage> = {
  messageTypes: ["proposal", "vote"],
  begin: (host) => new Driver(host),
};

/** Runs Tendermint for one height, and carries out its effects. A follower runs the same algorithm in silence. */
class Driver implements HeightDriver<TendermintMessage> {
  readonly #host: TendermintHost;
  readonly #log: HeightLog;
  #state = INITIAL_STATE;
  #started = false;

  constructor(host: TendermintHost) {
    this.#host = host;
    this.#log = new HeightLog(host);
    if (host.signer) this.#resume(host.signer.record);
  }

  get progress(): Progress {
    const { votes, proposals } = this.#log;
    const { round, valid } = this.#state;
    return {
      round,
      validRound: valid?.round,
      hasProposal: proposals.ofRound(round) !== undefined,
      prevotes: votes.inRound(round, "prevote").map(({ validator }) => validator),
      precommits: votes.inRound(round, "precommit").map(({ validator }) => validator),
    };
  }

  /** Round 0 waits for statements, so the reveal window costs the proposer no time. */
  advance(): void {
    this.#started ||= this.#host.isReady();
    while (this.#started && !this.#host.timers.closed) {
      const transition = onMessages(this.#state, this.#log);
      if (transition) this.#take(transition);
      else if (!this.#propose()) return;
    }
  }

  receive(message: TendermintMessage): Verdict {
    const { round } = this.#state;
    if (message.type === "vote") return this.#log.receiveVote(message.vote, round);
    return this.#log.receiveProposal(message.proposal, round);
  }

  lackedBy(theirs: Progress): TendermintMessage[] {
    return this.#log.lackedBy(theirs, this.#state);
  }

  #resume({ votes, locked, valid }: Signed & Lock): void {
    const log = this.#log;
    // The block of its own proposal is not saved. With the vote alone, it would refuse that block from its peers.
    for (const vote of votes) if (vote.type !== "proposal") log.votes.add(vote);
    if (valid) {
      log.addProposal(valid.proposal);
      const subject = { type: "prevote", height: this.#host.height, value: valid.proposal.vote.value } as const;
      for (const vote of votesIn(valid.prevotes, subject)) log.votes.add(vote);
    }
    const last = votes.at(-1);
    this.#started = last !== undefined;
    this.#state = {
      round: last?.round ?? 0,
      step: last === undefined || last.type === "proposal" ? "propose" : last.type,
      locked,
      valid: valid && { round: valid.prevotes.round, value: valid.proposal.vote.value },
      timers: [],
    };
  }

  #take({ state, effects }: Transition): void {
    const before = this.#state;
    this.#state = state;
    if (state.valid && (state.valid !== before.valid || state.locked !== before.locked)) {
      this.#host.signer?.remember({ locked: state.locked, valid: this.#backingOf(state.valid) } satisfies Lock);
    }
    for (const effect of effects) this.#perform(effect);
  }

  #perform(effect: Effect): void {
    if (effect.type === "vote") this.#vote(effect.phase, effect.round, effect.value);
    else if (effect.type === "start-timer") this.#startTimer(effect.step, effect.round);
    else this.#decide(effect);
  }

  #backingOf({ round, value }: RoundValue): NonNullable<Lock["valid"]> {
    const { proposals, votes } = this.#log;
    return { proposal: proposals.ofValue(value) as Proposal, prevotes: votes.certificate("prevote", round, value) };
  }

  #vote(type: Phase, round: number, value: Hex): void {
    const vote = this.#host.signer?.vote({ type, round, value });
    if (!vote) return;
    this.#log.addVote(vote);
    this.#host.broadcast({ type: "vote", vote });
  }

  /** Lines 14 to 19. It is tried again as items arrive, and if they never do, the timer passes the turn. */
  #propose(): boolean {
    const { signer, proposer } = this.#host;
    const { round, step, valid } = this.#state;
    if (step !== "propose" || signer?.index !== proposer(round)) return false;
    if (!signer.canSign({ type: "proposal", round })) return false;

    const announce = (proposal: Proposal, execution?: Execution) => {
      this.#log.addProposal(proposal, execution);
      this.#host.broadcast({ type: "proposal", proposal });
    };
    if (valid) {
      const { proposal, prevotes } = this.#backingOf(valid);
      const vote = valid.round < round && signer.vote({ type: "proposal", round, value: valid.value });
      if (vote) announce({ vote, block: proposal.block, justification: prevotes });
      return Boolean(vote);
    }
    const drafted = signer.propose(round);
    if (drafted) announce({ vote: drafted.vote, block: drafted.block }, drafted.execution);
    return drafted !== undefined;
  }

  #startTimer(step: Step, round: number): void {
    const { proposeTimeoutMs, voteTimeoutMs } = this.#host.params;
    // Growing timeouts outlast any fixed delay in the end.
    const delayMs = (step === "propose" ? proposeTimeoutMs : voteTimeoutMs) * (1 + round / 2);
    this.#host.timers.after(delayMs, () => {
      const transition = onTimeout(this.#state, step, round);
      if (transition) this.#take(transition);
      this.advance();
    });
  }

  #decide({ round, value }: RoundValue): void {
    const { proposals, votes } = this.#log;
    this.#host.decided({
      block: (proposals.ofValue(value) as Proposal).block,
      certificate: votes.certificate("precommit", round, value),
      execution: proposals.executionOf(value) as Execution,
    });
  }
}
