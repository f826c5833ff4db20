import { Agent, request } from "node:http";
import { type Arguments, type Caller, UnreachableError } from "./caller.ts";
import { DEFAULT_RPC_URL } from "./default-rpc.ts";
import { isUrgent, type MethodName, type Methods, RpcError } from "./methods.ts";
import type { BlockSummary } from "./views.ts";
import type { WatchOptions } from "./watch.ts";

export { type Caller, UnreachableError };

const REPLY_TIMEOUT_MS = 60_000;
const MAX_REPLY_BYTES = 128 * 1024 * 1024;
const newAgent = (maxSockets: number) => new Agent({ keepAlive: true, maxSockets, timeout: 20_000 });
/** Urgent calls have connections of their own, so that they never queue behind slow ones. */
const agents = { usual: newAgent(32), urgent: newAgent(16) };

/** A typed JSON-RPC client. It keeps nothing open that would stop a program from ending. */
export class Client implements Caller {
  readonly url: string;

  constructor(url = DEFAULT_RPC_URL) {
    this.url = /^\w+:\/\//.test(url) ? url.replace(/^ws:/, "http:") : `http://${url}`;
    if (!URL.canParse(this.url) || !this.url.startsWith("http:")) {
      throw new RangeError(`${JSON.stringify(url)} is not an RPC address. Write it like ${DEFAULT_RPC_URL}.`);
    }
  }

  async call<Name extends MethodName>(method: Name, ...[params]: Arguments<Name>): Promise<Methods[Name]["result"]> {
    // The node ends a `mine` that stalls, and one that goes well may take any time.
    const timeoutMs = method === "mine" ? 0 : REPLY_TIMEOUT_MS;
    const agent = isUrgent(method) ? agents.urgent : agents.usual;
    const text = await this.#post(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }), agent, timeoutMs);
    let reply: { result?: Methods[Name]["result"]; error?: RpcError } | undefined;
    try {
      reply = JSON.parse(text);
    } catch {
      reply = undefined;
    }
    if (reply?.error) throw new RpcError(reply.error.code, reply.error.message, reply.error.data);
    if (reply?.result === undefined) throw new UnreachableError(this.url, "what answers there is not a softbid node");
    return reply.result;
  }

  /**
   * Every block in order, with none missed when the node restarts. After a devnet reverts, it goes on from the height
   * reverted to. It throws if the node stays away for 30 s.
   */
  async *watchBlocks(options: WatchOptions = {}): AsyncGenerator<BlockSummary, void> {
    const [{ watchBlocks }, { linkTo, systemClock }] = await Promise.all([import("./watch.ts"), import("./system.ts")]);
    yield* watchBlocks(linkTo(this), systemClock, options);
  }

  #post(body: string, agent: Agent, timeoutMs: number): Promise<string> {
    return new Promise((resolve, reject) => {
      const fail = ({ code, message }: NodeJS.ErrnoException) =>
        reject(new UnreachableError(this.url, code === "ECONNREFUSED" ? "nothing is listening" : message));
      const headers = { "content-type": "application/json" };
      const sent = request(this.url, { method: "POST", agent, headers }, (response) => {
        const chunks: Buffer[] = [];
        let bytes = 0;
        response.on("data", (chunk: Buffer) => {
          bytes += chunk.length;
          if (bytes > MAX_REPLY_BYTES) sent.destroy(new Error("its reply is larger than 128 MiB"));
          else chunks.push(chunk);
        });
        response.on("end", () => resolve(Buffer.concat(chunks).toString()));
        response.on("error", fail);
      });
      sent.setTimeout(timeoutMs, () => sent.destroy(new Error("it does not answer")));
      sent.on("error", (error: NodeJS.ErrnoException) => {
        // A kept connection may be to a node that has restarted since.
        if (sent.reusedSocket && (error.code === "ECONNRESET" || error.code === "EPIPE"))
          resolve(this.#post(body, agent, timeoutMs));
        else fail(error);
      });
      sent.end(body);
    });
  }
}
