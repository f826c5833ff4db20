import type { WebSocket } from "ws";
import * as z from "zod";
import { type BlockNotification, ErrorCode, RpcError } from "../client/methods.ts";
import type { BlockSummary } from "../client/views.ts";
import { validate } from "../encoding/validate.ts";
import { type Admission, BUSY } from "./admission.ts";
import { type Call, dispatch } from "./dispatch.ts";
import { MAX_SUBSCRIPTIONS_PER_SOCKET, MAX_UNREAD_BYTES } from "./limits.ts";

const TRY_AGAIN_LATER = 1013;
const subscribeSchema = z.strictObject({ topic: z.literal("blocks") });
const unsubscribeSchema = z.strictObject({ id: z.int() });

/** The WebSocket clients, and what each has subscribed to. */
export class Sockets {
  readonly #call: Call;
  readonly #admission: Admission;
  readonly #subscriptions = new Map<WebSocket, Set<number>>();
  #lastId = 0;

  constructor(call: Call, admission: Admission) {
    this.#call = call;
    this.#admission = admission;
  }

  accept(socket: WebSocket): void {
    const ids = new Set<number>();
    const call: Call = async (method, params) => this.#answer(ids, method, params);
    // One call at a time, so that a client which reads nothing is cut off before its replies fill the memory.
    let turn = Promise.resolve();
    this.#subscriptions.set(socket, ids);
    socket.on("close", () => this.#subscriptions.delete(socket));
    // ws closes the socket itself, with the reason.
    socket.on("error", () => {});
    socket.on("message", (data: Buffer) => {
      const release = this.#admission.admit(data.length);
      if (!release) return socket.close(TRY_AGAIN_LATER, BUSY);
      turn = turn.then(async () => {
        const reply = socket.readyState === socket.OPEN ? await dispatch(data.toString(), call) : undefined;
        if (reply) this.#send(socket, reply);
        release();
      });
    });
  }

  announce(result: BlockSummary): void {
    for (const [socket, ids] of this.#subscriptions) {
      for (const subscription of ids) {
        const notification: BlockNotification = {
          jsonrpc: "2.0",
          method: "subscription",
          params: { subscription, result },
        };
        this.#send(socket, JSON.stringify(notification));
      }
    }
  }

  closeAll(): void {
    for (const socket of this.#subscriptions.keys()) socket.terminate();
  }

  #answer(ids: Set<number>, method: string, params: unknown): unknown {
    if (method === "unsubscribe") return ids.delete(validate(unsubscribeSchema, params, "invalid params").id);
    if (method !== "subscribe") return this.#call(method, params);
    validate(subscribeSchema, params, "invalid params");
    if (ids.size >= MAX_SUBSCRIPTIONS_PER_SOCKET) {
      const message = `a socket may hold ${MAX_SUBSCRIPTIONS_PER_SOCKET} subscriptions. Unsubscribe from one.`;
      throw new RpcError(ErrorCode.limitExceeded, message);
    }
    ids.add(++this.#lastId);
    return this.#lastId;
  }

  #send(socket: WebSocket, text: string): void {
    if (socket.bufferedAmount > MAX_UNREAD_BYTES) socket.terminate();
    else socket.send(text);
  }
}
