/** A node takes blocks from its peers too, so its chain can grow while its CometBFT is of no use. This tells the two apart. */
import type { Chain } from "@softbid/chain";
import { longestSilenceMs } from "../turn-times.ts";
import type { Position } from "./abci-application.ts";
import type { Absentees } from "./absentees.ts";
import { CLOCK_FAULT } from "./faults.ts";

export const LOOK_MS = 1000;
/** Time to start, and to dial its peers a second time. */
const SLACK_MS = 10_000;
const MAX_BLOCKS_BEHIND = 2;
const MAX_BEHIND_MS = 3000;
/** CometBFT redials a lost peer ever more rarely, and after a day not at all. A restart has it dial them all again. */
const RESTART_AFTER_MS = 60_000;
/** The wait doubles each time, since a start can be slow. */
const MAX_DOUBLINGS = 4;
/** In blocks. Once it has left its bulk sync, CometBFT catches up by only a few a second, which a fast chain can outrun. */
const MAX_LAG_TO_JOIN = 64;
const LAG_TO_RESTART = 48;
const LAGS_COMPARED = 5;

export interface Watched {
  readonly chain: Chain;
  /** While it is in the set. */
  readonly validator: number | undefined;
  readonly process: { readonly setback?: string; readonly isClockBehind: boolean; restart(cause: string): void };
  elapsedMs(): number;
  position(): Position;
  signedHeight(): number;
  findAbsentees(): Promise<Absentees | undefined>;
}

export class Watch {
  readonly #watched: Watched;
  #decidedAtMs: number;
  #restartedAtMs = Number.NEGATIVE_INFINITY;
  #restarts = 0;
  /** At the last few looks. */
  #lags: number[] = [];
  #inStepAtMs = Number.NEGATIVE_INFINITY;
  #lastFound: Absentees | undefined;
  #absent: readonly number[] | undefined;

  constructor(watched: Watched) {
    this.#watched = watched;
    this.#decidedAtMs = watched.elapsedMs();
  }

  noteCommit(isNew: boolean): void {
    this.#decidedAtMs = this.#watched.elapsedMs();
    this.#lastFound = undefined;
    this.#absent = undefined;
    if (isNew) this.#restarts = 0;
  }

  /** Call every `LOOK_MS`. */
  async look(): Promise<void> {
    const { elapsedMs, process, findAbsentees, validator } = this.#watched;
    this.#isInStep();
    this.#restartIfLosingGround();
    const patienceMs = this.#longestSilenceMs + RESTART_AFTER_MS * 2 ** Math.min(this.#restarts, MAX_DOUBLINGS);
    if (Math.min(this.#silentMs, elapsedMs() - this.#restartedAtMs) > patienceMs) {
      this.#restarts++;
      this.#restartedAtMs = elapsedMs();
      process.restart("it was silent for too long");
    }
    if (this.#silentMs < LOOK_MS) return;
    const found = await findAbsentees();
    // Votes that are only on their way have come by the next look.
    const isSettled = found && found.step === this.#lastFound?.step && !found.validators.includes(validator ?? -1);
    this.#absent = isSettled ? found.validators : undefined;
    this.#lastFound = found;
  }

  /** Whether CometBFT has caught up, or is deciding blocks and needs only a few seconds more. */
  get isLevel(): boolean {
    const { process, position } = this.#watched;
    const maxLag = this.#silentMs < LOOK_MS ? MAX_LAG_TO_JOIN : MAX_BLOCKS_BEHIND;
    return process.setback === undefined && position().engineHeight > 0 && this.#lag <= maxLag;
  }

  trouble(): string | undefined {
    const { chain, process, position } = this.#watched;
    const { members, quorum } = chain.validators;
    const { setback, isClockBehind } = process;
    const reached = `block ${position().height} of the chain's ${chain.height}`;
    const isSilent = this.#silentMs > this.#longestSilenceMs + SLACK_MS;
    const isInStep = this.#isInStep();
    if (isClockBehind && (!isInStep || isSilent || setback)) return `${CLOCK_FAULT.explanation}.`;
    if ((isSilent || this.#absent) && position().height < chain.height) {
      return `CometBFT is stuck at ${reached}. Check its links to the other validators, and that one of them still has its blocks.`;
    }
    if (this.#absent) {
      return `a quorum needs ${quorum} of ${members.length} validators, and no vote has come from the CometBFT of ${this.#absent.join(", ")}. Ask for their status, or check their links.`;
    }
    if (isSilent) {
      return `CometBFT has decided nothing for ${Math.round(this.#silentMs / 1000)} s. Check its links to the other validators, and --log-level info.`;
    }
    if (setback) return `CometBFT was started again, and has decided nothing since. The cause: ${setback}.`;
    return isInStep ? undefined : `CometBFT does not vote until it has caught up, and is at ${reached}.`;
  }

  /** Nothing waits for a node outside the set, and CometBFT fetches blocks in bulk only when it starts. */
  #restartIfLosingGround(): void {
    const { validator, process } = this.#watched;
    const isTrailing = validator === undefined && this.#silentMs < LOOK_MS;
    this.#lags = isTrailing ? [...this.#lags.slice(1 - LAGS_COMPARED), this.#lag] : [];
    if (this.#lags.length < LAGS_COMPARED || this.#lag < Math.max(this.#lags[0], LAG_TO_RESTART)) return;
    this.#lags = [];
    process.restart("it was falling behind the chain");
  }

  get #lag(): number {
    return this.#watched.chain.height - this.#watched.position().height;
  }

  get #silentMs(): number {
    return this.#watched.elapsedMs() - this.#decidedAtMs;
  }

  get #longestSilenceMs(): number {
    const { rules, validators } = this.#watched.chain;
    return longestSilenceMs(rules.params, validators.members.length);
  }

  /** It signs nothing while it syncs, nor below a height at which it has signed before. */
  #isInStep(): boolean {
    const { chain, elapsedMs, position, signedHeight, validator } = this.#watched;
    const { engineHeight, height } = position();
    const isSigning = validator === undefined || Math.abs(signedHeight() - engineHeight) <= MAX_BLOCKS_BEHIND;
    if (isSigning && chain.height - height <= MAX_BLOCKS_BEHIND) this.#inStepAtMs = elapsedMs();
    return elapsedMs() - this.#inStepAtMs <= MAX_BEHIND_MS;
  }
}
