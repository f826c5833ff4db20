/** Node's own `fetch` costs several times as much for each call, and has no lane for urgent ones. */
import type * as Http from "node:http";
import type { Fetch } from "../transport.ts";

const MAX_REPLY_BYTES = 128 * 1024 * 1024;

function lanesOf({ Agent, request }: Pick<typeof Http, "Agent" | "request">) {
  const lane = (maxSockets: number) => new Agent({ keepAlive: true, maxSockets, timeout: 20_000 });
  return { request, auto: lane(32), high: lane(16) };
}

const protocols: Record<string, ReturnType<typeof lanesOf>> = {};

export const defaultFetch: Fetch = (url, asked) =>
  new Promise((resolve, reject) => {
    const { method, headers, body, signal, priority } = asked;
    // TLS is loaded only for those who use it.
    const name = url.startsWith("https:") ? "https" : "http";
    protocols[name] ??= lanesOf(process.getBuiltinModule(name));
    const fail = (error: NodeJS.ErrnoException) =>
      reject(error.code === "ECONNREFUSED" ? new Error("nothing is listening") : error);
    const sent = protocols[name].request(url, { method, headers, agent: protocols[name][priority] }, (response) => {
      const chunks: Buffer[] = [];
      let bytes = 0;
      response.on("data", (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes > MAX_REPLY_BYTES) sent.destroy(new Error("its reply is larger than 128 MiB"));
        else chunks.push(chunk);
      });
      const text = async () => Buffer.concat(chunks).toString();
      response.on("end", () => resolve({ status: response.statusCode ?? 0, text }));
      response.on("error", fail);
    });
    signal.onabort = () => sent.destroy(signal.reason);
    sent.on("error", (error: NodeJS.ErrnoException) => {
      // A kept connection may be to a node that has restarted since.
      const wasStale = sent.reusedSocket && (error.code === "ECONNRESET" || error.code === "EPIPE");
      if (wasStale) resolve(defaultFetch(url, asked));
      else fail(error);
    });
    sent.end(body);
  });
