import { type GossipSub, gossipsub, StrictNoSign } from "@libp2p/gossipsub";
import type { PeerId as Libp2pPeerId } from "@libp2p/interface";
import { fromHex, sha256 } from "@softbid/crypto";
import type { PeerId, Verdict } from "../replica/ports.ts";
import { MAX_MESSAGE_BYTES, MAX_UNSENT_BYTES } from "./limits.ts";

const LARGE_MESSAGE_BYTES = 64 * 1024;
const HOLD_BACK_MS = 300;

interface Arrival {
  readonly msgId: string;
  readonly peer: PeerId;
  readonly bytes: number;
}

type Frames = AsyncIterable<{ readonly byteLength: number }>;

/** The class has these methods, but its published interface leaves them out. */
export type Gossip = GossipSub & {
  reportMessageValidationResult(id: string, source: PeerId, verdict: Verdict): void;
  pipePeerReadStream(peer: Libp2pPeerId, frames: Frames): Promise<void>;
  handleReceivedRpc(peer: Libp2pPeerId, rpc: { readonly messages: readonly unknown[] }): Promise<void>;
};

/** Gossipsub has no rate limit, shows only new messages, and says nothing when a peer's stream fails. */
export interface GossipWatcher {
  admitsFrame(peer: PeerId, bytes: number): boolean;
  admitsMessages(peer: PeerId, count: number): boolean;
  frameTooLarge(peer: PeerId): void;
  streamFailed(peer: PeerId, error: Error): void;
}

async function* watched(frames: Frames, peer: PeerId, watcher: GossipWatcher): Frames {
  try {
    for await (const frame of frames) {
      if (!watcher.admitsFrame(peer, frame.byteLength)) return;
      yield frame;
    }
  } catch (error) {
    if ((error as Error).name === "InvalidDataLengthError") watcher.frameTooLarge(peer);
    else watcher.streamFailed(peer, error as Error);
    throw error;
  }
}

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
    const read = gossip.pipePeerReadStream.bind(gossip);
    gossip.pipePeerReadStream = (peer, frames) => read(peer, watched(frames, peer.toString(), watcher));
    const handle = gossip.handleReceivedRpc.bind(gossip);
    gossip.handleReceivedRpc = async (peer, rpc) => {
      if (watcher.admitsMessages(peer.toString(), rpc.messages.length)) await handle(peer, rpc);
    };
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
