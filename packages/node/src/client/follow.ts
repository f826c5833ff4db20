import { setTimeout as sleep } from "node:timers/promises";
import WebSocket from "ws";
import { type Client, UnreachableError } from "./client.ts";
import type { StatusView } from "./views.ts";

const RECONNECT_MS = 100;
const GIVE_UP_MS = 30_000;
/** A connection can die without a word, so the node is asked now and then even if it says nothing. */
const QUIET_MS = 5000;
const SUBSCRIBE = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "subscribe", params: { topic: "blocks" } });

export class ChainReplacedError extends Error {
  constructor(url: string) {
    super(`the node at ${url} now runs another chain, as it does after a reset. Run the command again.`);
  }
}

/** Follows one chain through a node that may restart. */
export class Follower {
  readonly #client: Client;
  #genesisHash: string | undefined;
  #socket: WebSocket | undefined;
  #hasNews = true;
  #wake = () => {};
  #closed = false;

  constructor(client: Client, genesisHash?: string) {
    this.#client = client;
    this.#genesisHash = genesisHash;
  }

  /** Waits until something may have changed, then runs `step`, and again if the node goes away in the middle. */
  async next<T>(step: (status: StatusView) => Promise<T>): Promise<T | undefined> {
    await this.#news();
    const deadlineMs = performance.now() + GIVE_UP_MS;
    while (!this.#closed) {
      try {
        this.#hasNews = false;
        const status = await this.#client.call("status");
        this.#genesisHash ??= status.genesisHash;
        if (status.genesisHash !== this.#genesisHash) throw new ChainReplacedError(this.#client.url);
        if (!this.#closed) this.#socket ??= this.#subscribe();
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
    this.#socket?.terminate();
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

  /** The reply to `subscribe` counts as news too, which covers a block that came just before it. */
  #subscribe(): WebSocket {
    const socket = new WebSocket(this.#client.url);
    socket.on("open", () => socket.send(SUBSCRIBE));
    socket.on("message", () => this.expectMore());
    socket.on("error", () => {});
    socket.on("close", () => {
      setTimeout(() => {
        this.#socket = undefined;
        this.expectMore();
      }, RECONNECT_MS).unref();
    });
    return socket;
  }
}
