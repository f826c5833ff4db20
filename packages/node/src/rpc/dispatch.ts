/** JSON-RPC 2.0 itself, apart from any transport. */
import { setImmediate } from "node:timers/promises";
import { InvalidInputError } from "@softbid/chain";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import type { Reply } from "./backlog.ts";
import { nestsDeeperThan } from "./json-depth.ts";
import { MAX_BATCH_CALLS, MAX_BATCH_REPLY_BYTES, MAX_JSON_DEPTH } from "./limits.ts";

export type Call = (method: string, params: unknown) => Promise<unknown>;
type Id = string | number | null;

/** How long a batch may keep consensus waiting before it yields. */
const TIME_SLICE_MS = 20;
const utf8 = new TextDecoder("utf-8", { fatal: true });

export function errorReply(code: number, message: string, id: Id = null, data?: RpcError["data"]): string {
  return JSON.stringify({ jsonrpc: "2.0", id, error: { code, message, data } });
}

/** Answers every call with a limit's message. */
export function refusing(message: string): Call {
  return () => Promise.reject(new RpcError(ErrorCode.limitExceeded, message));
}

/** Returns nothing when there were only notifications, or when nobody is left to read the reply. */
export async function dispatch(bytes: Uint8Array, call: Call, reply: Reply): Promise<string | undefined> {
  const whole = (text?: string) => (text !== undefined && reply.grow(text.length) ? text : undefined);
  const refuse = (code: number, message: string) => whole(errorReply(code, message));
  if (nestsDeeperThan(MAX_JSON_DEPTH, bytes)) {
    return refuse(ErrorCode.limitExceeded, `JSON may nest ${MAX_JSON_DEPTH} levels at most. No method needs more.`);
  }
  let request: unknown;
  try {
    request = JSON.parse(utf8.decode(bytes));
  } catch {
    return refuse(ErrorCode.parse, "the request is not valid JSON. Send a JSON-RPC 2.0 object, in UTF-8.");
  }
  if (!Array.isArray(request)) return whole(await answer(request, call));
  if (request.length === 0) return refuse(ErrorCode.invalidRequest, "the batch is empty. Put a call in it.");
  if (request.length > MAX_BATCH_CALLS) {
    return refuse(ErrorCode.limitExceeded, `a batch may hold ${MAX_BATCH_CALLS} calls. Split it.`);
  }
  return answerBatch(request, call, reply);
}

const refuseForSize = refusing("the batch's reply is too large. Split the batch.");

async function answerBatch(requests: unknown[], call: Call, reply: Reply): Promise<string | undefined> {
  const answers: string[] = [];
  let replyBytes = 0;
  let yieldAtMs = performance.now() + TIME_SLICE_MS;
  for (const request of requests) {
    const text = await answer(request, replyBytes < MAX_BATCH_REPLY_BYTES ? call : refuseForSize);
    if (text) {
      if (!reply.grow(text.length)) return undefined;
      answers.push(text);
      replyBytes += text.length;
    }
    if (performance.now() < yieldAtMs) continue;
    await setImmediate();
    yieldAtMs = performance.now() + TIME_SLICE_MS;
  }
  return answers.length > 0 ? `[${answers.join(",")}]` : undefined;
}

/** A larger number would come back rounded, and be taken for the id of another call. */
function isId(id: unknown): id is Id {
  return id === null || typeof id === "string" || (typeof id === "number" && Math.abs(id) <= Number.MAX_SAFE_INTEGER);
}

async function answer(request: unknown, call: Call): Promise<string | undefined> {
  const { jsonrpc, id, method, params = null } = Object(request) as Record<string, unknown>;
  if (id !== undefined && !isId(id)) {
    return errorReply(ErrorCode.invalidRequest, "that id cannot be sent back. Use a string, or a number below 2^53.");
  }
  if (jsonrpc !== "2.0" || typeof method !== "string" || typeof params !== "object") {
    const message = 'that is not a call. Send {"jsonrpc": "2.0", "id": 1, "method": "status", "params": {}}.';
    return errorReply(ErrorCode.invalidRequest, message, id);
  }
  try {
    const result = await call(method, params ?? {});
    return id === undefined ? undefined : JSON.stringify({ jsonrpc: "2.0", id, result });
  } catch (error) {
    const otherCode = error instanceof InvalidInputError ? ErrorCode.invalidParams : ErrorCode.internal;
    const { code = otherCode, data }: Partial<RpcError> = error instanceof RpcError ? error : {};
    return id === undefined ? undefined : errorReply(code, (error as Error).message, id, data);
  }
}
