/** JSON-RPC 2.0 itself, apart from any transport. */
import { setImmediate } from "node:timers/promises";
import { ErrorCode, RpcError } from "../client/methods.ts";
import { InvalidInputError } from "../encoding/validate.ts";
import { MAX_BATCH_CALLS, MAX_BATCH_REPLY_BYTES, MAX_JSON_DEPTH } from "./limits.ts";

export type Call = (method: string, params: unknown) => Promise<unknown>;
type Id = string | number | null;

/** How long a batch may keep consensus waiting before it yields. */
const TIME_SLICE_MS = 20;

export function errorReply(code: number, message: string, id: Id = null): string {
  return JSON.stringify({ jsonrpc: "2.0", id, error: { code, message } });
}

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth >= MAX_JSON_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

/** Returns nothing when there were only notifications. */
export async function dispatch(text: string, call: Call): Promise<string | undefined> {
  let request: unknown;
  try {
    request = JSON.parse(text);
  } catch {
    return errorReply(ErrorCode.parse, "the request is not valid JSON. Send a JSON-RPC 2.0 object.");
  }
  if (isTooDeep(request)) return errorReply(ErrorCode.limitExceeded, `JSON may nest ${MAX_JSON_DEPTH} levels at most.`);
  if (!Array.isArray(request)) return answer(request, call);
  if (request.length === 0) return errorReply(ErrorCode.invalidRequest, "the batch is empty. Put a call in it.");
  if (request.length > MAX_BATCH_CALLS) {
    return errorReply(ErrorCode.limitExceeded, `a batch may hold ${MAX_BATCH_CALLS} calls. Split it.`);
  }
  return answerBatch(request, call);
}

const refuseForSize: Call = async () => {
  throw new RpcError(ErrorCode.limitExceeded, "the batch's reply is too large. Split the batch.");
};

async function answerBatch(requests: unknown[], call: Call): Promise<string | undefined> {
  const replies: string[] = [];
  let replyBytes = 0;
  let yieldAtMs = performance.now() + TIME_SLICE_MS;
  for (const request of requests) {
    const reply = await answer(request, replyBytes < MAX_BATCH_REPLY_BYTES ? call : refuseForSize);
    if (reply) replies.push(reply);
    replyBytes += reply?.length ?? 0;
    if (performance.now() < yieldAtMs) continue;
    await setImmediate();
    yieldAtMs = performance.now() + TIME_SLICE_MS;
  }
  return replies.length > 0 ? `[${replies.join(",")}]` : undefined;
}

async function answer(request: unknown, call: Call): Promise<string | undefined> {
  const { jsonrpc, id, method, params = {} } = Object(request) as Record<string, unknown>;
  const hasValidId = id === undefined || id === null || typeof id === "string" || typeof id === "number";
  if (jsonrpc !== "2.0" || typeof method !== "string" || !hasValidId) {
    const message = 'that is not a call. Send {"jsonrpc": "2.0", "id": 1, "method": "status"}.';
    return errorReply(ErrorCode.invalidRequest, message, hasValidId ? id : null);
  }
  try {
    // Many clients send an empty list for no parameters.
    const result = await call(method, Array.isArray(params) && params.length === 0 ? {} : params);
    return id === undefined ? undefined : JSON.stringify({ jsonrpc: "2.0", id, result });
  } catch (error) {
    const otherCode = error instanceof InvalidInputError ? ErrorCode.invalidParams : ErrorCode.internal;
    const code = error instanceof RpcError ? error.code : otherCode;
    return id === undefined ? undefined : errorReply(code, (error as Error).message, id);
  }
}
