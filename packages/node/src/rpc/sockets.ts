/** JSON-RPC over WebSocket. */
import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { ErrorCode, type Notification, RpcError, type Topics } from "@softbid/client/rpc";
import { type WebSocket, WebSocketServer } from "ws";
import { type Admission, BUSY, isUrgentCall } from "./admission.ts";
import type { Backlog } from "./backlog.ts";
import { type Call, dispatch, refusing } from "./dispatch.ts";
import { MAX_REQUEST_BYTES, MAX_SUBSCRIPTIONS_PER_SOCKET, MAX_WEBSOCKETS } from "./limits.ts";
import { SOCKET_METHODS } from "./socket-methods.ts";

const refuseAsBusy = refusing(BUSY);

interface Client {
  readonly socket: WebSocket;
  readonly connection: Duplex;
  readonly subscriptions: Map<number, keyof Topics>;
  /** The first is being answered. */
  readonly requests: Buffer[];
}

/** The WebSocket clients, and what each has subscribed to. */
export class Sockets {
  readonly #call: Call;
  readonly #admission: Admission;
  readonly #backlog: Backlog;
  readonly #clients = new Set<Client>();
  // The pongs that ws sends by itself would pile up unseen for a client that reads nothing.
  readonly #upgrader = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES, autoPong: false });
  #lastId = 0;

  constructor(call: Call, admission: Admission, backlog: Backlog) {
    this.#call = call;
    this.#admission = admission;
    this.#backlog = backlog;
  }

  get isFull(): boolean {
    return this.#clients.size >= MAX_WEBSOCKETS;
  }

  accept(request: IncomingMessage, connection: Duplex, head: Buffer): void {
    this.#upgrader.handleUpgrade(request, connection, head, (socket) => {
      const client: Client = { socket, connection, subscriptions: new Map(), requests: [] };
      this.#clients.add(client);
      socket.on("close", () => this.#clients.delete(client));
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

  publish<Topic extends keyof Topics>(topic: Topic, result: Topics[Topic]): void {
    for (const { socket, connection, subscriptions } of this.#clients) {
      for (const [subscription, wanted] of subscriptions) {
        if (wanted !== topic) continue;
        const notification: Notification = { jsonrpc: "2.0", method: "subscription", params: { subscription, result } };
        const text = JSON.stringify(notification);
        const reply = this.#backlog.begin(connection);
        if (reply.grow(text.length)) socket.send(text, reply.sent);
      }
    }
  }

  closeAll(): void {
    for (const { socket } of this.#clients) socket.terminate();
  }

  async #answerAll({ socket, connection, subscriptions, requests }: Client): Promise<void> {
    const call: Call = async (method, params) => this.#answer(subscriptions, method, params);
    for (; requests.length > 0 && !connection.destroyed; requests.shift()) {
      const ticket = this.#admission.open();
      const reply = this.#backlog.begin(connection);
      const isAdmitted = ticket.take(requests[0].length) || isUrgentCall(requests[0]);
      const text = await dispatch(requests[0], isAdmitted ? call : refuseAsBusy, reply);
      ticket.release();
      if (text) socket.send(text, reply.sent);
      // Lets a reply that fills the connection drain, and count as read, before the next is built.
      if (connection.writableNeedDrain) await setImmediate();
    }
    socket.resume();
  }

  #answer(subscriptions: Map<number, keyof Topics>, method: string, params: unknown): unknown {
    if (method === "unsubscribe") return subscriptions.delete(SOCKET_METHODS.unsubscribe.check(params).id);
    if (method !== "subscribe") return this.#call(method, params);
    const { topic } = SOCKET_METHODS.subscribe.check(params);
    if (subscriptions.size >= MAX_SUBSCRIPTIONS_PER_SOCKET) {
      const message = `a socket may hold ${MAX_SUBSCRIPTIONS_PER_SOCKET} subscriptions. Unsubscribe from one.`;
      throw new RpcError(ErrorCode.limitExceeded, message);
    }
    subscriptions.set(++this.#lastId, topic);
    return this.#lastId;
  }
}
