/** The real clock and the real link to a node. */
import WebSocket from "ws";
import type { Caller } from "./caller.ts";
import { RETRY_MS } from "./follow.ts";
import type { Clock, NodeLink } from "./ports.ts";

const SUBSCRIBE = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "subscribe", params: { topic: "blocks" } });

export const systemClock: Clock = {
  nowMs: () => performance.now(),
  after(delayMs, action) {
    const timer = setTimeout(action, delayMs);
    return () => clearTimeout(timer);
  },
};

/** The reply to `subscribe` counts as news too, which covers a block that came just before it. */
function subscribe(url: string, onNews: () => void): () => void {
  let socket: WebSocket;
  let retry: NodeJS.Timeout | undefined;
  const reconnectSoon = () => {
    retry = setTimeout(() => {
      connect();
      onNews();
    }, RETRY_MS);
  };
  const connect = () => {
    socket = new WebSocket(url);
    socket.on("open", () => socket.send(SUBSCRIBE));
    socket.on("message", onNews).on("ping", onNews);
    socket.on("error", () => {}).on("close", reconnectSoon);
  };
  connect();
  return () => {
    clearTimeout(retry);
    socket.off("close", reconnectSoon).terminate();
  };
}

const links = new WeakMap<Caller, NodeLink>();

/** A client has one link, and so one socket however many bids it follows. */
export function linkTo(client: Caller & { readonly url: string }): NodeLink {
  const link: NodeLink = links.get(client) ?? {
    url: client.url,
    call: (method, ...params) => client.call(method, ...params),
    subscribe: (onNews) => subscribe(client.url, onNews),
  };
  links.set(client, link);
  return link;
}
