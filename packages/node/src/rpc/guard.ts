import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";

export interface Allowances {
  /** Names under which the node may be reached, beside `localhost` and bare IP addresses. */
  readonly hosts: readonly string[];
  /** Web origins that may call it, beside its own. */
  readonly origins: readonly string[];
}

/**
 * Keeps web pages away from a node on the visitor's machine. A page can send a request anywhere, which `Origin`
 * betrays, or point its own DNS name here, which `Host` betrays.
 */
export function refusalOf({ host = "", origin }: IncomingHttpHeaders, allowed: Allowances): string | undefined {
  const name = /^(?:\[(.+)\]|([^:]+))(?::\d+)?$/.exec(host.toLowerCase())?.slice(1).join("") ?? "";
  if (name !== "localhost" && !isIP(name) && !allowed.hosts.some((listed) => listed.toLowerCase() === name)) {
    return "this Host header is not allowed. Use the node's IP address, or start it with --rpc-allow-host.";
  }
  // A page that came through a TLS proxy has the same host.
  const isOwn = origin === `http://${host}` || origin === `https://${host}`;
  if (origin !== undefined && !isOwn && !allowed.origins.includes(origin)) {
    return "this Origin is not allowed. Start the node with --rpc-allow-origin to let that page in.";
  }
  return undefined;
}
