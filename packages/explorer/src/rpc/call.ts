import type { ErrorCode, MethodName, Methods } from "@softbid/client/rpc";

const REPLY_TIMEOUT_MS = 30_000;
const NOT_FOUND: typeof ErrorCode.notFound = -32001;
const INVALID_PARAMS: typeof ErrorCode.invalidParams = -32602;

/** The node answered, and its message says what is wrong with the request. */
export class RefusedError extends Error {}

/** The request is sound, but the chain has no such thing. */
export class NotFoundError extends RefusedError {}

export class UnreachableError extends Error {}

/** Over HTTP, because a socket answers in turn and one large auction would hold up every other call. */
export async function call<Name extends MethodName>(
  method: Name,
  params: Methods[Name]["params"],
): Promise<Methods[Name]["result"]> {
  const reply = await fetch(location.pathname, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    signal: AbortSignal.timeout(REPLY_TIMEOUT_MS),
  })
    .then((response) => response.json())
    .catch((cause) => {
      throw new UnreachableError("the node does not answer", { cause });
    });
  if (!reply.error) return reply.result;
  const { code, message } = reply.error;
  // A busy or failing node says nothing about whether the thing exists.
  if (code !== NOT_FOUND && code !== INVALID_PARAMS) throw new Error(message);
  if (code === NOT_FOUND) throw new NotFoundError(message);
  throw new RefusedError(message.replace(/^invalid params: (\w+: )?/, ""));
}
