import { setTimeout as sleep } from "node:timers/promises";
import { type Client, UnreachableError } from "./client.ts";
import { Feed, RECONNECT_MS } from "./feed.ts";
import type { StatusView } from "./views.ts";

const GIVE_UP_MS = 30_000;
/** A connection can die without a word, so the node is asked now and then even if it says nothing. */
const QUIET_MS = 5000;

export class ChainReplacedError extends Error {
  constructor(url: string) {
    super(`the node at ${url} now runs another chain, as it does after a reset. Run the command again.`);
  }
}

/** Follows one chain through a node that may restart. */
export class Follower {
  readonly #client: Client;
  readonly #feed: Feed;
  readonly #onNews = () => this.expectMore();
  #genesisHash: string | undefined;
  #hasNews = true;
  #wake = () => {};
  #closed = false;

  constructor(client: Client, genesisHash?: string) {
    this.#client = client;
    this.#feed = Feed.of(client);
    this.#genesisHash = genesisHash;
  }

  /** Waits until something may have changed, then runs `step`, and again if the node goes away in the middle. */
  async next<T>(step: (status: StatusView) => Promise<T>): Promise<T | undefined> {
    await this.#news();
    const deadlineMs = performance.now() + GIVE_UP_MS;
    while (!this.#closed) {
      try {
        this.#hasNews = false;
        this.#feed.listen(this.#onNews);
        const status = await this.#feed.status();
        this.#genesisHash ??= status.genesisHash;
        if (status.genesisHash !== this.#genesisHash) throw new ChainReplacedError(this.#client.url);
        return await step(status);
      } catch (error) {
        const wasReached = this.#genesisHash !== undefined;
        if (!(error instanceof UnreachableError) || !wasReached || performance.now() > deadlineMs) throw error;
        await sleep(RECONNECT_MS);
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
    this.#closed = true;
    this.#feed.leave(this.#onNews);
    this.expectMore();
  }

  #news(): Promise<void> | undefined {
    if (this.#hasNews) return undefined;
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, QUIET_MS);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
