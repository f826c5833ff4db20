/** JSON-RPC over HTTP. */
import type { IncomingMessage } from "node:http";
import { ErrorCode } from "@softbid/client/rpc";
import { type Admission, BUSY, isUrgentCall, type Ticket } from "./admission.ts";
import type { Reply } from "./backlog.ts";
import { type Call, dispatch, errorReply } from "./dispatch.ts";
import type { Page } from "./explorer-files.ts";
import { MAX_REQUEST_BYTES, MAX_URGENT_REQUEST_BYTES } from "./limits.ts";

export const NO_CONTENT: Page = { status: 204, type: "application/json", body: "" };

export function failure(status: number, code: number, message: string): Page {
  return { ...NO_CONTENT, status, body: errorReply(code, message) };
}

const TOO_LARGE = failure(413, ErrorCode.limitExceeded, `a request may have ${MAX_REQUEST_BYTES} bytes. Split it.`);
const TOO_BUSY = failure(503, ErrorCode.limitExceeded, BUSY);

/** After a refusal the rest is read and thrown away, so that the client gets to see it. */
function readBody(request: IncomingMessage, ticket: Ticket): Promise<Buffer | Page> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    let hasRoom = true;
    const keep = (chunk: Buffer) => {
      bytes += chunk.length;
      hasRoom &&= bytes <= MAX_REQUEST_BYTES && ticket.take(chunk.length);
      if (hasRoom || bytes <= MAX_URGENT_REQUEST_BYTES) return void chunks.push(chunk);
      request.off("data", keep);
      chunks.length = 0;
      resolve(bytes > MAX_REQUEST_BYTES ? TOO_LARGE : TOO_BUSY);
    };
    request.on("data", keep);
    request.on("end", () => {
      const body = Buffer.concat(chunks.splice(0));
      resolve(hasRoom || isUrgentCall(body) ? body : TOO_BUSY);
    });
    request.on("error", reject);
  });
}

export async function answerPost(
  request: IncomingMessage,
  call: Call,
  admission: Admission,
  reply: Reply,
): Promise<Page> {
  if (Number(request.headers["content-length"]) > MAX_REQUEST_BYTES) return TOO_LARGE;
  const ticket = admission.open();
  try {
    const bytes = await readBody(request, ticket);
    if (!Buffer.isBuffer(bytes)) return bytes;
    const body = await dispatch(bytes, call, reply);
    return body ? { ...NO_CONTENT, status: 200, body } : NO_CONTENT;
  } finally {
    ticket.release();
  }
}
