import WebSocket from "ws";
import type { Client } from "./client.ts";
import type { StatusView } from "./views.ts";

export const RECONNECT_MS = 100;
const SUBSCRIBE = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "subscribe", params: { topic: "blocks" } });

const feeds = new WeakMap<Client, Feed>();

/** News of one node, for all who follow it through one client. They share a socket, as a node allows only so many. */
export class Feed {
  readonly #client: Client;
  readonly #listeners = new Set<() => void>();
  #socket: WebSocket | undefined;
  #status: Promise<StatusView> | undefined;

  static of(client: Client): Feed {
    const feed = feeds.get(client) ?? new Feed(client);
    feeds.set(client, feed);
    return feed;
  }

  private constructor(client: Client) {
    this.#client = client;
  }

  /** Shares a call that is under way, unless there has been news since it began. */
  status(): Promise<StatusView> {
    this.#status ??= this.#client.call("status").finally(() => {
      this.#status = undefined;
    });
    return this.#status;
  }

  /** Call again after any news, which may be that the socket has closed. */
  listen(onNews: () => void): void {
    this.#listeners.add(onNews);
    this.#socket ??= this.#subscribe();
  }

  leave(onNews: () => void): void {
    this.#listeners.delete(onNews);
    if (this.#listeners.size > 0) return;
    this.#socket?.terminate();
    this.#socket = undefined;
  }

  #announce(): void {
    this.#status = undefined;
    for (const onNews of this.#listeners) onNews();
  }

  /** The reply to `subscribe` counts as news too, which covers a block that came just before it. */
  #subscribe(): WebSocket {
    const socket = new WebSocket(this.#client.url);
    socket.on("open", () => socket.send(SUBSCRIBE));
    socket.on("message", () => this.#announce());
    socket.on("error", () => {});
    socket.on("close", () => {
      setTimeout(() => {
        if (this.#socket !== socket) return;
        this.#socket = undefined;
        this.#announce();
      }, RECONNECT_MS).unref();
    });
    return socket;
  }
}
