import { warnOfUnknown } from "@softbid/options";
import { defaultFetch } from "#fetch";
import { type Arguments, type Caller, UnreachableError } from "./caller.ts";
import { DEFAULT_RPC_URL } from "./default-rpc.ts";
import { isUrgent, type MethodName, type Methods, RpcError } from "./methods.ts";
import type { Fetch, RequestHeaders } from "./transport.ts";
import type { AccountNews, BlockSummary, TransactionNews } from "./views.ts";
import type { WatchOptions } from "./watch.ts";

const REPLY_TIMEOUT_MS = 60_000;
/** The node ends one of these that stalls, and one that goes well may take any time. */
const UNTIMED: readonly MethodName[] = ["mine", "addValidator", "removeValidator", "setParams"];

export interface ClientOptions {
  /** Sent with every call, such as what a proxy wants to see. */
  readonly headers?: RequestHeaders;
  /** Makes every call, in place of the usual `fetch`. */
  readonly fetch?: Fetch;
}

/** `fetch` refuses a user and a password in the address, and errors would print them. So they become a header. */
function parseUrl(given: string): { url: string; login: RequestHeaders } {
  const url = /^\w+:\/\//.test(given) ? given.replace(/^ws(s?):/, "http$1:") : `http://${given}`;
  if (!URL.canParse(url) || !/^https?:/.test(url)) {
    throw new RangeError(`${JSON.stringify(given)} is not an RPC address. Write it like ${DEFAULT_RPC_URL}.`);
  }
  const { username, password, origin, pathname, search } = new URL(url);
  if (!username && !password) return { url, login: {} };
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number(`0x${hex}`)),
  );
  return { url: origin + pathname + search, login: { authorization: `Basic ${btoa(bytes)}` } };
}

function parseReply(text: string): { result?: unknown; error?: Partial<RpcError> } | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A typed JSON-RPC client. It keeps nothing open that would stop a program from ending. */
export class Client implements Caller {
  readonly url: string;
  readonly #headers: RequestHeaders;
  readonly #fetch: Fetch;

  constructor(url = DEFAULT_RPC_URL, options: ClientOptions = {}) {
    warnOfUnknown("a client", options, ["headers", "fetch"]);
    const parsed = parseUrl(url);
    this.url = parsed.url;
    this.#headers = { ...parsed.login, ...options.headers };
    this.#fetch = options.fetch ?? defaultFetch;
  }

  /** A getter, so that printing a client shows no secret. */
  get headers(): RequestHeaders {
    return this.#headers;
  }

  async call<Name extends MethodName>(method: Name, ...[params]: Arguments<Name>): Promise<Methods[Name]["result"]> {
    const { status, text } = await this.#post(method, JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }));
    const { result, error } = parseReply(text) ?? {};
    if (typeof error?.code === "number") throw new RpcError(error.code, `${error.message}`, error.data);
    if (result !== undefined) return result as Methods[Name]["result"];
    const isRefused = status === 401 || status === 403 || status === 407;
    const cause = isRefused ? "what stands before it wants other headers" : "what answers there is not a softbid node";
    throw new UnreachableError(this.url, status === 200 ? cause : `${cause} (HTTP ${status})`);
  }

  /**
   * Every block in order, with none missed when the node restarts. After a devnet reverts, it goes on from the height
   * reverted to. It throws if the node stays away for 30 s.
   */
  async *watchBlocks(options: WatchOptions = {}): AsyncGenerator<BlockSummary, void> {
    const { watchBlocks } = await import("./watch.ts");
    yield* watchBlocks(this, options);
  }

  /** How a transaction stands, and then each change, until one is `final`. It waits for one that is not known yet. */
  async *watchTransaction(id: string, options: Omit<WatchOptions, "from"> = {}): AsyncGenerator<TransactionNews, void> {
    const { watchTransaction } = await import("./watch.ts");
    yield* watchTransaction(this, id, options);
  }

  /** An account's funds, and then each change, with every receipt once and in order. It bears restarts as `watchBlocks` does. */
  async *watchAccount(address: string, options: WatchOptions = {}): AsyncGenerator<AccountNews, void> {
    const { watchAccount } = await import("./watch.ts");
    yield* watchAccount(this, address, options);
  }

  async #post(method: MethodName, body: string): Promise<{ status: number; text: string }> {
    const patience = new AbortController();
    const giveUp = () => patience.abort(new Error("it does not answer"));
    const timer = UNTIMED.includes(method) ? undefined : setTimeout(giveUp, REPLY_TIMEOUT_MS);
    // A browser's own `fetch` refuses to be called as a method of ours.
    const fetch = this.#fetch;
    try {
      const response = await fetch(this.url, {
        method: "POST",
        headers: { "content-type": "application/json", ...this.#headers },
        body,
        signal: patience.signal,
        priority: isUrgent(method) ? "high" : "auto",
      });
      return { status: response.status, text: await response.text() };
    } catch (error) {
      throw new UnreachableError(this.url, (error as Error).message);
    } finally {
      clearTimeout(timer);
    }
  }
}
