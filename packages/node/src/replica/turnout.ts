import type { Chain, FinalBlock } from "@softbid/chain";

/** A block that comes later than this is one that the node is catching up on. */
const FRESH_MS = 2000;
const PATIENCE_MS = 5000;

/** Notices a validator that keeps up with the chain and has no part in it, whatever the cause. */
export class Turnout {
  readonly #chain: Chain;
  #missed: { readonly blocks: number; readonly fromMs: number; readonly toMs: number } | undefined;

  constructor(chain: Chain) {
    this.#chain = chain;
  }

  /** A node's own certificate has its own vote, if it gave one in time. `own` is its index, if it was to sign. */
  see({ block, certificate }: FinalBlock, nowMs: number, own: number | undefined): void {
    if (own === undefined || certificate.votes.some(({ validator }) => validator === own)) {
      this.#missed = undefined;
    } else if (nowMs - block.header.timeMs < FRESH_MS) {
      const { blocks = 0, fromMs = nowMs } = this.#missed ?? {};
      this.#missed = { blocks: blocks + 1, fromMs, toMs: nowMs };
    }
  }

  /** Even a slow validator votes once in each rotation, on its own block. */
  trouble(): string | undefined {
    const { blocks = 0, fromMs = 0, toMs = 0 } = this.#missed ?? {};
    if (blocks <= this.#chain.validators.members.length || toMs - fromMs < PATIENCE_MS) return undefined;
    return `the last ${blocks} blocks were made without this validator's vote. Check its load and links, and that it runs the same engine as the others.`;
  }
}
