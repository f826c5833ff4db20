import type { CertifiedBlock } from "@softbid/chain";

/** By the blocks' own times. It is longer than the tolerance, so the last of them was truly made after the start. */
const QUIET_MS = 10_000;
const CLOCK_TOLERANCE_MS = 5000;
const LEAST_QUIET_BLOCKS = 6;
/** What a validator signed just before it died can still reach this many blocks. */
const BLOCKS_IN_FLIGHT = 2;

/**
 * Tells a restored validator when it is safe to sign: once the others have gone on without it. Every height at which it
 * may have signed before is then decided, and no other copy of it is at work.
 */
export class Vigil {
  readonly #startedAtMs: number;
  #newBlocks = 0;
  #quiet: { readonly blocks: number; readonly fromMs: number; readonly toMs: number } | undefined;
  #blocksNeeded = LEAST_QUIET_BLOCKS;
  #isClockBehind = false;
  /** The first new block that another copy signed. */
  twinAt: number | undefined;

  constructor(startedAtMs: number) {
    this.#startedAtMs = startedAtMs;
  }

  /** `own` is its index, if it has one. Even a slow validator signs once in each rotation, as the miner. */
  see({ block, certificate }: CertifiedBlock, own: number | undefined, validators: number, nowMs: number): void {
    const { height, timeMs, miner } = block.header;
    if (timeMs <= this.#startedAtMs) return;
    this.#blocksNeeded = Math.max(LEAST_QUIET_BLOCKS, 2 * validators);
    this.#isClockBehind = timeMs > nowMs + CLOCK_TOLERANCE_MS;
    const isSigned =
      miner === own || [...block.statements, ...certificate.votes].some(({ validator }) => validator === own);
    if (!this.#isClockBehind && ++this.#newBlocks > BLOCKS_IN_FLIGHT && isSigned) this.twinAt ??= height;
    const { blocks = 0, fromMs = timeMs } = this.#quiet ?? {};
    this.#quiet = isSigned || this.#isClockBehind ? undefined : { blocks: blocks + 1, fromMs, toMs: timeMs };
  }

  get isClear(): boolean {
    const { blocks = 0, fromMs = 0, toMs = 0 } = this.#quiet ?? {};
    return this.twinAt === undefined && blocks >= this.#blocksNeeded && toMs - fromMs >= QUIET_MS;
  }

  get reason(): string {
    if (this.twinAt !== undefined) {
      return `another copy of this validator signed block ${this.twinAt}, so this restored one stays silent. Stop one of them for good. To keep this one, then start it again.`;
    }
    if (this.#isClockBehind) {
      return "this restored validator cannot tell new blocks from old, since this machine's clock is behind theirs. Set it.";
    }
    return (
      `this validator was restored, and signs nothing until the others have made ${this.#blocksNeeded} new blocks without it, over ${QUIET_MS / 1000} s. ` +
      `It has seen ${this.#quiet?.blocks ?? 0}. If they cannot, see softbid restore --help.`
    );
  }
}
