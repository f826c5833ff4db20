import { type Multiaddr, multiaddr } from "@multiformats/multiaddr";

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
