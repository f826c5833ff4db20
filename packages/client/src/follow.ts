import { UnreachableError } from "./caller.ts";
import { Feed } from "./feed.ts";
import { ErrorCode, RpcError } from "./methods.ts";
import { type Clock, type NodeLink, sleep } from "./ports.ts";
import type { StatusView } from "./views.ts";

export const RETRY_MS = 100;
const GIVE_UP_MS = 30_000;
/** A connection can die without a word, so the node is asked now and then even if it says nothing. */
const QUIET_MS = 5000;
const PASSING_FAULTS: readonly number[] = [ErrorCode.limitExceeded, ErrorCode.unavailable, ErrorCode.internal];

export class ChainReplacedError extends Error {
  constructor(url: string) {
    super(`the node at ${url} now runs another chain, as it does after a reset. Run the command again.`);
  }
}

/** Whether the node is away or busy, rather than against the call itself. */
export function mayPass(error: unknown): boolean {
  return error instanceof UnreachableError || (error instanceof RpcError && PASSING_FAULTS.includes(error.code));
}

export interface FollowOptions {
  /** Without it, the first answer sets the chain, and a node that never answered is not waited for. */
  readonly genesisHash?: string;
  /** Followers that share this give up only when none of their nodes answers. */
  readonly contact?: { atMs: number };
  /** Runs on each piece of news before anything else is asked. */
  readonly first?: () => Promise<void>;
}

/** Follows one chain through a node that may restart. */
export class Follower {
  readonly #node: NodeLink;
  readonly #clock: Clock;
  readonly #first: FollowOptions["first"];
  readonly #contact: { atMs: number };
  readonly #onNews = () => this.expectMore();
  #genesisHash: string | undefined;
  #hasNews = true;
  #wake = () => {};
  #isClosed = false;

  constructor(node: NodeLink, clock: Clock, { genesisHash, contact, first }: FollowOptions = {}) {
    this.#node = node;
    this.#clock = clock;
    this.#first = first;
    this.#contact = contact ?? { atMs: clock.nowMs() };
    this.#genesisHash = genesisHash;
    Feed.of(node).listen(this.#onNews);
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Waits until something may have changed, then runs `step`, and again if the node goes away in the middle. */
  async next<T>(step: (status: StatusView) => Promise<T>): Promise<T | undefined> {
    await this.#news();
    const beganAtMs = this.#clock.nowMs();
    for (let wasAway = false; !this.#isClosed; await sleep(this.#clock, RETRY_MS)) {
      try {
        // All who wait for a node share one call to see whether it is back.
        if (wasAway) await this.#status();
        this.#hasNews = false;
        await this.#first?.();
        const result = await step(await this.#status());
        this.#contact.atMs = this.#clock.nowMs();
        return result;
      } catch (error) {
        const waitedMs = this.#clock.nowMs() - Math.max(beganAtMs, this.#contact.atMs);
        if (!mayPass(error) || this.#genesisHash === undefined || waitedMs > GIVE_UP_MS) throw error;
        wasAway = error instanceof UnreachableError;
      }
    }
    return undefined;
  }

  /** Makes the next step run at once. */
  expectMore(): void {
    this.#hasNews = true;
    this.#wake();
  }

  close(): void {
    this.#isClosed = true;
    Feed.of(this.#node).leave(this.#onNews);
    this.expectMore();
  }

  async #status(): Promise<StatusView> {
    const status = await Feed.of(this.#node).status();
    this.#genesisHash ??= status.genesisHash;
    if (status.genesisHash !== this.#genesisHash) throw new ChainReplacedError(this.#node.url);
    return status;
  }

  #news(): Promise<void> | undefined {
    if (this.#hasNews) return undefined;
    return new Promise((resolve) => {
      const cancel = this.#clock.after(QUIET_MS, resolve);
      this.#wake = () => {
        cancel();
        resolve();
      };
    });
  }
}
