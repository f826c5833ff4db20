/** JSON-RPC over WebSocket. */
import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { ErrorCode, type Notification, RpcError, type Told, type Topics } from "@softbid/client/rpc";
import { type WebSocket, WebSocketServer } from "ws";
import { type Admission, BUSY, isUrgentCall } from "./admission.ts";
import type { Backlog } from "./backlog.ts";
import { type Call, dispatch, refusing } from "./dispatch.ts";
import { MAX_REQUEST_BYTES, MAX_SUBSCRIPTIONS_PER_SOCKET, MAX_WEBSOCKETS } from "./limits.ts";
import { SOCKET_METHODS, subscriptionFor } from "./socket-methods.ts";
import { type Watch, Watching } from "./watching.ts";

const refuseAsBusy = refusing(BUSY);

interface Subscription {
  readonly topic: keyof Topics;
  readonly watch?: Watch;
}

interface Client {
  readonly socket: WebSocket;
  readonly connection: Duplex;
  readonly subscriptions: Map<number, Subscription>;
  /** They begin once the reply with their ids has gone. */
  readonly unbegun: Set<Watch>;
  /** The first is being answered. */
  readonly requests: Buffer[];
}

/** The WebSocket clients, and what each has subscribed to. */
export class Sockets {
  readonly #call: Call;
  readonly #admission: Admission;
  readonly #backlog: Backlog;
  readonly #watching: Watching;
  readonly #clients = new Set<Client>();
  // The pongs that ws sends by itself would pile up unseen for a client that reads nothing.
  readonly #upgrader = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES, autoPong: false });
  #lastId = 0;

  constructor(call: Call, admission: Admission, backlog: Backlog) {
    this.#call = call;
    this.#watching = new Watching(call);
    this.#admission = admission;
    this.#backlog = backlog;
  }

  get isFull(): boolean {
    return this.#clients.size >= MAX_WEBSOCKETS;
  }

  accept(request: IncomingMessage, connection: Duplex, head: Buffer): void {
    this.#upgrader.handleUpgrade(request, connection, head, (socket) => {
      const client: Client = { socket, connection, subscriptions: new Map(), unbegun: new Set(), requests: [] };
      this.#clients.add(client);
      socket.on("close", () => this.#forget(client));
      // ws closes the socket itself, with the reason.
      socket.on("error", () => {});
      socket.on("ping", (data) => {
        const reply = this.#backlog.begin(connection);
        if (reply.grow(data.length)) socket.pong(data, false, reply.sent);
      });
      socket.on("message", (request: Buffer) => {
        // Further requests wait in the client's own buffer.
        if (client.requests.push(request) > 1) socket.pause();
        else void this.#answerAll(client);
      });
    });
  }

  publish<Topic extends "blocks" | "reverts">(topic: Topic, result: Topics[Topic]): void {
    for (const client of this.#clients) {
      for (const [id, wanted] of client.subscriptions) if (wanted.topic === topic) this.#notify(client, id, { result });
    }
    this.#watching.refresh();
  }

  closeAll(): void {
    for (const client of this.#clients) {
      client.socket.terminate();
      this.#forget(client);
    }
  }

  #forget(client: Client): void {
    this.#clients.delete(client);
    for (const id of client.subscriptions.keys()) this.#unsubscribe(client, id);
  }

  #notify({ socket, connection }: Client, subscription: number, told: Told): void {
    const notification: Notification = { jsonrpc: "2.0", method: "subscription", params: { subscription, ...told } };
    const text = JSON.stringify(notification);
    const reply = this.#backlog.begin(connection);
    if (reply.grow(text.length)) socket.send(text, reply.sent);
  }

  async #answerAll(client: Client): Promise<void> {
    const { socket, connection, unbegun, requests } = client;
    const call: Call = async (method, params) => this.#answer(client, method, params);
    for (; requests.length > 0 && !connection.destroyed; requests.shift()) {
      const ticket = this.#admission.open();
      const reply = this.#backlog.begin(connection);
      const isAdmitted = ticket.take(requests[0].length) || isUrgentCall(requests[0]);
      const text = await dispatch(requests[0], isAdmitted ? call : refuseAsBusy, reply);
      ticket.release();
      if (text) socket.send(text, reply.sent);
      if (this.#clients.has(client)) for (const watch of unbegun) this.#watching.add(watch);
      unbegun.clear();
      // Lets a reply that fills the connection drain, and count as read, before the next is built.
      if (connection.writableNeedDrain) await setImmediate();
    }
    socket.resume();
  }

  #answer(client: Client, method: string, params: unknown): unknown {
    if (method === "subscribe") return this.#subscribe(client, params);
    if (method === "unsubscribe") return this.#unsubscribe(client, SOCKET_METHODS.unsubscribe.check(params).id);
    return this.#call(method, params);
  }

  #subscribe(client: Client, params: unknown): number {
    const { topic, watcher } = subscriptionFor(params);
    if (client.subscriptions.size >= MAX_SUBSCRIPTIONS_PER_SOCKET) {
      const message = `a socket may hold ${MAX_SUBSCRIPTIONS_PER_SOCKET} subscriptions. Unsubscribe from one.`;
      throw new RpcError(ErrorCode.limitExceeded, message);
    }
    const id = ++this.#lastId;
    const watch: Watch | undefined = watcher && {
      watcher,
      tell: (result) => this.#notify(client, id, { result }),
      fail: ({ code, message }) => {
        this.#unsubscribe(client, id);
        this.#notify(client, id, { error: { code, message } });
      },
    };
    client.subscriptions.set(id, { topic, watch });
    if (watch) client.unbegun.add(watch);
    return id;
  }

  #unsubscribe({ subscriptions, unbegun }: Client, id: number): boolean {
    const watch = subscriptions.get(id)?.watch;
    if (watch && !unbegun.delete(watch)) this.#watching.remove(watch);
    return subscriptions.delete(id);
  }
}
