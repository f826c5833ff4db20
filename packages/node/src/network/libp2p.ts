import "./polyfill.ts";
import { identify } from "@libp2p/identify";
import type { Libp2p } from "@libp2p/interface";
import { noise } from "@libp2p/noise";
import { tcp } from "@libp2p/tcp";
import { yamux } from "@libp2p/yamux";
import type { Hex } from "@softbid/crypto";
import { createLibp2p } from "libp2p";
import { type Gossip, type GossipWatcher, gossipService } from "./gossip.ts";
import { MAX_PEERS, MAX_STREAMS_PER_CONNECTION } from "./limits.ts";
import { privateKeyOf } from "./peer-key.ts";

export type Host = Libp2p<{ gossip: Gossip }>;

export interface HostOptions {
  readonly secretKey: Hex;
  readonly listen: string;
  readonly topic: string;
  readonly watcher: GossipWatcher;
  isBanned(peer: string): boolean;
}

/** The host is not started yet. Each setting replaces a default that would break a devnet. */
export function createHost({ secretKey, listen, topic, watcher, isBanned }: HostOptions): Promise<Host> {
  return createLibp2p({
    start: false,
    privateKey: privateKeyOf(secretKey),
    addresses: { listen: [listen] },
    transports: [tcp({ dialOpts: { noDelay: true }, listenOpts: { noDelay: true } })],
    connectionEncrypters: [noise()],
    streamMuxers: [yamux({ maxInboundStreams: MAX_STREAMS_PER_CONNECTION })],
    connectionManager: {
      // Two nodes that dial each other at once get two connections.
      maxConnections: 2 * MAX_PEERS,
      // Every node of a devnet comes from one host, all at once.
      inboundConnectionThreshold: 2 * MAX_PEERS,
      maxIncomingPendingConnections: MAX_PEERS,
    },
    // The adaptive default takes a peer that is checking a full block for dead.
    connectionMonitor: { pingTimeout: { minTimeout: 20_000 } },
    connectionGater: {
      denyInboundEncryptedConnection: (peer) => isBanned(peer.toString()),
      denyOutboundEncryptedConnection: (peer) => isBanned(peer.toString()),
    },
    services: { identify: identify(), gossip: gossipService(topic, watcher) },
  });
}
