/**
 * The only code that reaches inside gossipsub, whose public hooks show new messages alone: not repeats, control
 * frames or a failed stream. test/edges/gossip-taps.test.ts fails if a release stops calling these two methods.
 */
import type { GossipSub } from "@libp2p/gossipsub";
import type { PeerId as Libp2pPeerId } from "@libp2p/interface";
import type { PeerId } from "../sync/ports.ts";

export interface GossipWatcher {
  admitsFrame(peer: PeerId, bytes: number): boolean;
  admitsMessages(peer: PeerId, count: number): boolean;
  frameTooLarge(peer: PeerId): void;
  streamFailed(peer: PeerId, error: Error): void;
}

type Frames = AsyncIterable<{ readonly byteLength: number }>;

interface Internals {
  pipePeerReadStream(peer: Libp2pPeerId, frames: Frames): Promise<void>;
  handleReceivedRpc(peer: Libp2pPeerId, rpc: { readonly messages: readonly unknown[] }): Promise<void>;
}

function hasInternals(gossip: object): gossip is Internals {
  return ["pipePeerReadStream", "handleReceivedRpc"].every((name) => typeof Reflect.get(gossip, name) === "function");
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

/** Shows the watcher every frame before it is decoded, and every batch of messages before it is handled. */
export function tap(gossip: GossipSub, watcher: GossipWatcher): void {
  if (!hasInternals(gossip)) {
    throw new Error("this release of @libp2p/gossipsub cannot be rate-limited. Install the one that softbid pins.");
  }
  const read = gossip.pipePeerReadStream.bind(gossip);
  gossip.pipePeerReadStream = (peer, frames) => read(peer, watched(frames, peer.toString(), watcher));
  const handle = gossip.handleReceivedRpc.bind(gossip);
  gossip.handleReceivedRpc = async (peer, rpc) => {
    if (watcher.admitsMessages(peer.toString(), rpc.messages.length)) await handle(peer, rpc);
  };
}
