import "./polyfill.ts";
import { identify } from "@libp2p/identify";
import type { Libp2p } from "@libp2p/interface";
import { noise } from "@libp2p/noise";
import { tcp } from "@libp2p/tcp";
import { yamux } from "@libp2p/yamux";
import type { Hex } from "@softbid/crypto";
import { createLibp2p } from "libp2p";
import { type Gossip, gossipService } from "./gossip.ts";
import type { GossipWatcher } from "./gossip-taps.ts";
import { CALLS_PER_SECOND, MAX_STREAMS_PER_CONNECTION } from "./limits.ts";
import { privateKeyOf } from "./peer-key.ts";
import type { Places } from "./places.ts";

export type Host = Libp2p<{ gossip: Gossip }>;

export interface HostOptions {
  readonly secretKey: Hex;
  readonly listen: string;
  readonly topic: string;
  readonly watcher: GossipWatcher;
  readonly places: Places;
  isBanned(peer: string): boolean;
}

/** The host is not started yet. Each setting replaces a default that would break a devnet. */
export function createHost({ secretKey, listen, topic, watcher, places, isBanned }: HostOptions): Promise<Host> {
  return createLibp2p({
    start: false,
    privateKey: privateKeyOf(secretKey),
    addresses: { listen: [listen] },
    transports: [tcp({ dialOpts: { noDelay: true }, listenOpts: { noDelay: true } })],
    connectionEncrypters: [noise()],
    streamMuxers: [yamux({ maxInboundStreams: MAX_STREAMS_PER_CONNECTION })],
    // These limits cannot tell a configured peer from a stranger, so `Places` keeps count instead.
    connectionManager: {
      maxConnections: Number.POSITIVE_INFINITY,
      maxIncomingPendingConnections: Number.POSITIVE_INFINITY,
      maxParallelDials: Number.POSITIVE_INFINITY,
      inboundConnectionThreshold: CALLS_PER_SECOND,
      allow: [...places.namedHosts].filter((host) => host.startsWith("/ip")),
    },
    // The adaptive timeout takes a peer that is checking a full block for dead, and pings are most of an idle node's work.
    connectionMonitor: { pingInterval: 30_000, pingTimeout: { minTimeout: 20_000 } },
    connectionGater: {
      denyInboundConnection(caller) {
        places.beginHandshake(caller);
        return false;
      },
      denyInboundUpgradedConnection(_, caller) {
        places.endHandshake(caller);
        return false;
      },
      denyInboundEncryptedConnection: (peer) => isBanned(peer.toString()),
      denyOutboundEncryptedConnection: (peer) => isBanned(peer.toString()),
    },
    services: { identify: identify(), gossip: gossipService(topic, watcher) },
  });
}
