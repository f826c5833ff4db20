import "./polyfill.ts";
import { type GossipSub, gossipsub, StrictNoSign } from "@libp2p/gossipsub";
import { identify } from "@libp2p/identify";
import type { Libp2p } from "@libp2p/interface";
import { noise } from "@libp2p/noise";
import { tcp } from "@libp2p/tcp";
import { yamux } from "@libp2p/yamux";
import { fromHex, type Hex, sha256 } from "@softbid/crypto";
import { createLibp2p } from "libp2p";
import { MAX_GOSSIP_BYTES, MAX_PEERS, MAX_UNSENT_BYTES } from "./limits.ts";
import { privateKeyOf } from "./peer-key.ts";

/** The class has this method, but its published interface leaves it out. */
type Gossip = GossipSub & { reportMessageValidationResult(id: string, source: string, verdict: string): void };
export type Host = Libp2p<{ gossip: Gossip }>;

export interface HostOptions {
  readonly secretKey: Hex;
  readonly listen: string;
  readonly topic: string;
  isBanned(peer: string): boolean;
}

/** The host is not started yet. Each setting replaces a default that would break a devnet. */
export function createHost({ secretKey, listen, topic, isBanned }: HostOptions): Promise<Host> {
  return createLibp2p({
    start: false,
    privateKey: privateKeyOf(secretKey),
    addresses: { listen: [listen] },
    transports: [tcp({ dialOpts: { noDelay: true }, listenOpts: { noDelay: true } })],
    connectionEncrypters: [noise()],
    streamMuxers: [yamux()],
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
    services: {
      identify: identify(),
      gossip: gossipsub({
        // Commitments carry their own signatures, and reveals need none.
        globalSignaturePolicy: StrictNoSign,
        msgIdFn: ({ data }) => fromHex(sha256(data)),
        asyncValidation: true,
        allowPublishToZeroTopicPeers: true,
        ignoreDuplicatePublishError: true,
        fallbackToFloodsub: false,
        allowedTopics: [topic],
        // One frame may bundle several messages that a peer asked for.
        maxInboundDataLength: 4 * MAX_GOSSIP_BYTES,
        maxOutboundBufferSize: MAX_UNSENT_BYTES,
        // Read no further until a frame is handled, so that a flood waits in the sender's buffer and not in ours.
        awaitRpcHandler: true,
        awaitRpcMessageHandler: true,
        scoreParams: { IPColocationFactorWeight: 0 },
      }) as (components: Parameters<ReturnType<typeof gossipsub>>[0]) => Gossip,
    },
  });
}
