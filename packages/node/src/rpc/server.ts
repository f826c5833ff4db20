import { once } from "node:events";
import { createServer, IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { ErrorCode } from "@softbid/client/rpc";
import { rpcPortInUse } from "../network/ports.ts";
import { Admission } from "./admission.ts";
import { Backlog, type Reply } from "./backlog.ts";
import type { Call } from "./dispatch.ts";
import { CONTENT_POLICY, explorerPage, type Page } from "./explorer-files.ts";
import { type Allowances, refusalOf } from "./guard.ts";
import { MAX_CONNECTIONS, MAX_WEBSOCKETS, REQUEST_TIMEOUT_MS } from "./limits.ts";
import { answerPost, failure, NO_CONTENT } from "./post.ts";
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
  readonly publish: Sockets["publish"];
  close(): Promise<void>;
}

const NOT_FOUND = failure(404, ErrorCode.notFound, "there is no such page. POST JSON-RPC to /, or GET /health.");
const tooMany = (what: string) => failure(503, ErrorCode.limitExceeded, `the node has ${what} open. Close one.`);
const TOO_MANY_CONNECTIONS = tooMany(`${MAX_CONNECTIONS} connections`);
const TOO_MANY_SOCKETS = tooMany(`${MAX_WEBSOCKETS} WebSockets`);
/** So many more connections are accepted only to be told why they are refused. */
const SPARE_CONNECTIONS = 256;

const pathOf = ({ url = "" }: IncomingMessage) => url.split("?")[0];

/** Node treats every offer of an upgrade as taken, and Java's HTTP client offers HTTP/2 with each plain request. */
class Request extends IncomingMessage {
  declare offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}

export async function startRpcServer({ host, port, allowed, call, pages }: ServerOptions): Promise<RpcServer> {
  const admission = new Admission();
  const backlog = new Backlog();
  const sockets = new Sockets(call, admission, backlog);
  const welcome = new Set<Duplex>();

  function refusalPage(request: IncomingMessage): Page | undefined {
    if (!welcome.has(request.socket)) return TOO_MANY_CONNECTIONS;
    const refusal = refusalOf(request.headers, allowed);
    return refusal ? failure(403, ErrorCode.invalidRequest, refusal) : undefined;
  }

  async function route(request: IncomingMessage, response: ServerResponse, reply: Reply): Promise<Page> {
    if (request.headers.origin) {
      response.setHeader("access-control-allow-origin", request.headers.origin);
      // The origin has passed the guard, and may add what it likes, such as a header for tracing.
      const asked = request.headers["access-control-request-headers"];
      response.setHeader("access-control-allow-headers", asked ?? "content-type");
    }
    const path = pathOf(request);
    if (request.method === "OPTIONS") return NO_CONTENT;
    if (request.method === "POST") return path === "/" ? answerPost(request, call, admission, reply) : NOT_FOUND;
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("allow", "GET, HEAD, OPTIONS, POST");
      return { ...NOT_FOUND, status: 405 };
    }
    const page = (await (pages.get(path)?.() ?? explorerPage(path))) ?? NOT_FOUND;
    reply.grow(page.body.length);
    return page;
  }

  const server = createServer(
    {
      IncomingMessage: Request,
      requestTimeout: REQUEST_TIMEOUT_MS,
      headersTimeout: REQUEST_TIMEOUT_MS,
      connectionsCheckingInterval: 1000,
      keepAliveTimeout: 25_000,
      // Finds the subscribers that vanished without a word.
      keepAlive: true,
      keepAliveInitialDelay: 60_000,
    },
    async (request, response) => {
      const reply = backlog.begin(request.socket);
      const page =
        refusalPage(request) ??
        (await route(request, response, reply).catch((error) => failure(500, ErrorCode.internal, error.message)));
      if (page === TOO_MANY_CONNECTIONS) response.setHeader("connection", "close");
      response.writeHead(page.status, {
        "content-type": page.type,
        "cache-control": "no-store",
        "content-security-policy": CONTENT_POLICY,
        "x-content-type-options": "nosniff",
      });
      response.setTimeout(REQUEST_TIMEOUT_MS).end(page.body, reply.sent);
    },
  );
  server.maxConnections = MAX_CONNECTIONS + SPARE_CONNECTIONS;
  server.on("connection", (connection) => {
    backlog.track(connection);
    if (welcome.size < MAX_CONNECTIONS) welcome.add(connection);
    connection.once("close", () => welcome.delete(connection));
  });
  server.on("upgrade", (request, connection, head) => {
    connection.on("error", () => {});
    const fault = pathOf(request) !== "/" ? NOT_FOUND : sockets.isFull ? TOO_MANY_SOCKETS : undefined;
    const refusal = refusalPage(request) ?? fault;
    if (refusal) refuseUpgrade(connection, refusal);
    else sockets.accept(request, connection, head);
  });

  return {
    url: await listen(server, host, port),
    publish: (topic, result) => sockets.publish(topic, result),
    async close() {
      const closed = once(server.close(), "close");
      sockets.closeAll();
      server.closeAllConnections();
      await closed;
    },
  };
}

function refuseUpgrade(connection: Duplex, { status, type, body }: Page): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\ncontent-type: ${type}`;
  connection.end(`${head}\r\n\r\n${body}`, () => connection.destroy());
}

/** Returns the URL at which this machine reaches the server. */
async function listen(server: Server, host: string, port: number): Promise<string> {
  // Node takes an empty host, as an unset shell variable gives, for every interface.
  if (host === "") throw new RangeError("the RPC host is empty. Pass an address to --rpc-host, or leave it out.");
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      error.code === "EADDRINUSE"
        ? rpcPortInUse(port)
        : `cannot listen on ${host} port ${port} (${error.code}). Pass another --rpc-host or --rpc-port.`,
    );
  });
  const bound = server.address() as AddressInfo;
  const reachable = { "0.0.0.0": "127.0.0.1", "::": "::1" }[bound.address] ?? bound.address;
  return `http://${bound.family === "IPv6" ? `[${reachable}]` : reachable}:${bound.port}`;
}
