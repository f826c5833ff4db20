/** The real clock and the real link to a node. */
import { openSocket } from "#socket";
import type { Caller } from "./caller.ts";
import { Follower, RETRY_MS } from "./follow.ts";
import type { Clock, NodeLink } from "./ports.ts";
import type { RequestHeaders } from "./transport.ts";

export type Reachable = Caller & { readonly url: string; readonly headers?: RequestHeaders };

const QUICK_TRIES = 50;
const SLOW_RETRY_MS = 250;
const SUBSCRIBE = JSON.stringify(
  ["blocks", "reverts"].map((topic, id) => ({ jsonrpc: "2.0", id, method: "subscribe", params: { topic } })),
);

export const systemClock: Clock = {
  nowMs: () => performance.now(),
  after(delayMs, action) {
    const timer = setTimeout(action, delayMs);
    return () => clearTimeout(timer);
  },
};

/**
 * The reply to `subscribe` counts as news too, which covers a block that came just before it. So does each new try,
 * and so a wallet works, by asking, where no socket gets through.
 */
function subscribe({ url, headers = {} }: Reachable, onNews: () => void): () => void {
  let failures = 0;
  let stop: () => void;
  const onMessage = () => {
    failures = 0;
    onNews();
  };
  const onClose = () => {
    stop = systemClock.after(++failures > QUICK_TRIES ? SLOW_RETRY_MS : RETRY_MS, () => {
      connect();
      onNews();
    });
  };
  const connect = () => {
    stop = openSocket(url.replace(/^http/, "ws"), headers, { greeting: SUBSCRIBE, onMessage, onClose });
  };
  connect();
  return () => stop();
}

const links = new WeakMap<Caller, NodeLink>();

/** A client has one link, and so one socket however many bids it follows. */
export function linkTo(client: Reachable): NodeLink {
  const link: NodeLink = links.get(client) ?? {
    url: client.url,
    call: (method, ...params) => client.call(method, ...params),
    subscribe: (onNews) => subscribe(client, onNews),
  };
  links.set(client, link);
  return link;
}

export function followerOf(client: Reachable, genesisHash: string): Follower {
  return new Follower(linkTo(client), systemClock, { genesisHash });
}
