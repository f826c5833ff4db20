import { type GossipSub, gossipsub, StrictNoSign } from "@libp2p/gossipsub";
import { fromHex, sha256 } from "@softbid/crypto";
import type { PeerId, Verdict } from "../sync/ports.ts";
import { type GossipWatcher, tap } from "./gossip-taps.ts";
import { MAX_MESSAGE_BYTES, MAX_UNSENT_BYTES } from "./limits.ts";

const LARGE_MESSAGE_BYTES = 64 * 1024;
const HOLD_BACK_MS = 300;

interface Arrival {
  readonly msgId: string;
  readonly peer: PeerId;
  readonly bytes: number;
}

/** The library documents this method, but leaves it out of the published interface. */
export type Gossip = GossipSub & {
  reportMessageValidationResult(id: string, source: PeerId, verdict: Verdict): void;
};

export function gossipService(topic: string, watcher: GossipWatcher) {
  const create = gossipsub({
    // Commitments carry their own signatures, and reveals need none.
    globalSignaturePolicy: StrictNoSign,
    msgIdFn: ({ data }) => fromHex(sha256(data)),
    asyncValidation: true,
    allowPublishToZeroTopicPeers: true,
    ignoreDuplicatePublishError: true,
    fallbackToFloodsub: false,
    allowedTopics: [topic],
    // All the messages that a peer asks for come in one frame.
    maxInboundDataLength: MAX_MESSAGE_BYTES,
    maxOutboundBufferSize: MAX_UNSENT_BYTES,
    // One message at a time, so that a peer which is dropped for one gets no work out of the rest.
    awaitRpcHandler: true,
    awaitRpcMessageHandler: true,
    // These scores would shut out honest peers: for sharing a host, and for answering late while checking a block.
    scoreParams: { IPColocationFactorWeight: 0, behaviourPenaltyWeight: 0 },
  });
  return (components: Parameters<typeof create>[0]): Gossip => {
    const gossip = create(components) as Gossip;
    tap(gossip, watcher);
    return gossip;
  };
}

/**
 * Accepting a message passes it on. A large one is held back first, so that peers who have it from its publisher can
 * say so. In a small network that is all of them.
 */
export function reportVerdict(gossip: Gossip, { msgId, peer, bytes }: Arrival, verdict: Verdict): void {
  const report = () => gossip.reportMessageValidationResult(msgId, peer, verdict);
  if (verdict === "accept" && bytes >= LARGE_MESSAGE_BYTES) setTimeout(report, HOLD_BACK_MS).unref();
  else report();
}
