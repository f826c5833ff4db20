import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { WebSocketServer } from "ws";
import { ErrorCode } from "../client/methods.ts";
import type { BlockSummary } from "../client/views.ts";
import { Admission, BUSY } from "./admission.ts";
import { type Call, dispatch, errorReply } from "./dispatch.ts";
import { CONTENT_POLICY, explorerPage, type Page } from "./explorer-files.ts";
import { type Allowances, refusalOf } from "./guard.ts";
import { MAX_CONNECTIONS, MAX_REQUEST_BYTES, REQUEST_TIMEOUT_MS } from "./limits.ts";
import { Sockets } from "./sockets.ts";

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  readonly allowed: Allowances;
  readonly call: Call;
  /** What GET serves beside the explorer, by path. */
  readonly pages: ReadonlyMap<string, () => Promise<Page>>;
}

export interface RpcServer {
  readonly url: string;
  announce(block: BlockSummary): void;
  close(): Promise<void>;
}

const JSON_TYPE = "application/json";
const failure = (status: number, code: number, message: string): Page => ({
  status,
  type: JSON_TYPE,
  body: errorReply(code, message),
});
const TOO_LARGE = failure(413, ErrorCode.limitExceeded, `a request may have ${MAX_REQUEST_BYTES} bytes. Split it.`);
const NOT_FOUND = failure(404, ErrorCode.notFound, "there is no such page. POST JSON-RPC to /, or GET /health.");

/** Nothing if it is too large. The rest is then read and thrown away, so that the client gets to see the refusal. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    request.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= MAX_REQUEST_BYTES) chunks.push(chunk);
      else resolve(undefined);
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", reject);
  });
}

async function answerPost(request: IncomingMessage, call: Call, admission: Admission): Promise<Page> {
  const declaredBytes = Number(request.headers["content-length"] ?? MAX_REQUEST_BYTES);
  if (declaredBytes > MAX_REQUEST_BYTES) return TOO_LARGE;
  const release = admission.admit(declaredBytes);
  if (!release) return failure(503, ErrorCode.limitExceeded, BUSY);
  try {
    const text = await readBody(request);
    if (text === undefined) return TOO_LARGE;
    const body = await dispatch(text, call);
    return { status: body ? 200 : 204, type: JSON_TYPE, body: body ?? "" };
  } finally {
    release();
  }
}

export async function startRpcServer({ host, port, allowed, call, pages }: ServerOptions): Promise<RpcServer> {
  const admission = new Admission();
  const sockets = new Sockets(call, admission);

  async function route(request: IncomingMessage, response: ServerResponse): Promise<Page> {
    const refusal = refusalOf(request.headers, allowed);
    if (refusal) return failure(403, ErrorCode.invalidRequest, refusal);
    if (request.headers.origin) {
      response.setHeader("access-control-allow-origin", request.headers.origin);
      response.setHeader("access-control-allow-headers", "content-type");
    }
    const [path] = (request.url ?? "").split("?");
    if (request.method === "OPTIONS") return { status: 204, type: JSON_TYPE, body: "" };
    if (request.method === "POST") return path === "/" ? answerPost(request, call, admission) : NOT_FOUND;
    if (request.method !== "GET" && request.method !== "HEAD") return { ...NOT_FOUND, status: 405 };
    return (await (pages.get(path)?.() ?? explorerPage(path))) ?? NOT_FOUND;
  }

  const timeouts = { requestTimeout: REQUEST_TIMEOUT_MS, headersTimeout: REQUEST_TIMEOUT_MS, keepAliveTimeout: 25_000 };
  const server = createServer(timeouts, async (request, response) => {
    const page = await route(request, response).catch((error) => failure(500, ErrorCode.internal, error.message));
    response.writeHead(page.status, {
      "content-type": page.type,
      "cache-control": "no-store",
      "content-security-policy": CONTENT_POLICY,
      "x-content-type-options": "nosniff",
    });
    response.end(page.body);
  });
  server.maxConnections = MAX_CONNECTIONS;

  const upgrader = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES });
  server.on("upgrade", (request, socket, head) => {
    socket.on("error", () => {});
    const refusal = refusalOf(request.headers, allowed);
    if (refusal) socket.end(`HTTP/1.1 403 Forbidden\r\nconnection: close\r\n\r\n${refusal}\n`, () => socket.destroy());
    else upgrader.handleUpgrade(request, socket, head, (client) => sockets.accept(client));
  });

  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      error.code === "EADDRINUSE"
        ? `port ${port} is in use. Stop the other node, or pass --rpc-port 0 to pick a free port.`
        : `cannot listen on ${host} port ${port} (${error.code}). Pass another --rpc-host or --rpc-port.`,
    );
  });
  const bound = server.address() as AddressInfo;
  const reachable = { "0.0.0.0": "127.0.0.1", "::": "::1" }[bound.address] ?? bound.address;
  return {
    url: `http://${bound.family === "IPv6" ? `[${reachable}]` : reachable}:${bound.port}`,
    announce: (block) => sockets.announce(block),
    async close() {
      const closed = once(server.close(), "close");
      sockets.closeAll();
      server.closeAllConnections();
      await closed;
    },
  };
}
