import { isIP } from "node:net";
import { type Multiaddr, multiaddr } from "@multiformats/multiaddr";
import { InvalidInputError } from "@softbid/chain";

const DEFAULT_P2P_PORT = 9645;

export interface Endpoint {
  /** Such as `/ip4/127.0.0.1`. */
  readonly host: string;
  readonly port: number;
  readonly peerId: string | undefined;
}

export function endpointOf(address: string | Multiaddr): Endpoint | undefined {
  try {
    const match = /^(\/(?:ip4|ip6|dns|dns4|dns6)\/[^/]+)\/tcp\/(\d+)(?:\/p2p\/(\w+))?$/.exec(`${multiaddr(address)}`);
    return match ? { host: match[1], port: Number(match[2]), peerId: match[3] } : undefined;
  } catch {
    return undefined;
  }
}

export function checkedEndpoint(address: string): Endpoint {
  const endpoint = endpointOf(address);
  if (endpoint) return endpoint;
  throw new RangeError(`${JSON.stringify(address)} is not a TCP multiaddr. Write it like /ip4/127.0.0.1/tcp/9645.`);
}

/** Takes `HOST` or `HOST:PORT`. */
export function addressesOfHost(host: string): { listen: string; reachable: string } {
  const [, bracketed, bare, port = DEFAULT_P2P_PORT] =
    /^(?:\[([\da-f:]+)\]|([\w.-]+))(?::(\d{1,5}))?$/i.exec(host) ?? [];
  const name = bracketed ?? bare;
  const looksLikeIp = bracketed !== undefined || /^[\d.]+$/.test(name);
  if (!name || (looksLikeIp && !isIP(name)) || Number(port) < 1 || Number(port) > 65_535) {
    throw new InvalidInputError(`${JSON.stringify(host)} is not a host. Write it as NAME, NAME:PORT or [IPV6]:PORT.`);
  }
  if (/^[0.:]+$/.test(name)) throw new InvalidInputError(`no peer can dial ${name}. Give the host's own address.`);
  const reachable = `/${isIP(name) ? `ip${isIP(name)}` : "dns4"}/${name}/tcp/${port}`;
  return { listen: isIP(name) ? reachable : `/ip4/0.0.0.0/tcp/${port}`, reachable };
}
