import { ErrorCode, RpcError } from "@softbid/client/rpc";
import type { PeerNetwork } from "../network/peer-network.ts";
import type { Replica } from "../replica/replica.ts";
import type { Live } from "../rpc/backend.ts";
import type { Announcer } from "./announcer.ts";
import type { MiningPace } from "./pace.ts";

const MINE_PATIENCE_MS = 60_000;

export function liveParts(replica: Replica, pace: MiningPace, network: PeerNetwork, announcer: Announcer): Live {
  return {
    replica,
    peers: () =>
      [...replica.peers].map(([id, status]) => ({
        id,
        address: network.addressOf(id),
        height: status ? status.height - 1 : null,
      })),
    async mine(blocks) {
      if (!replica.seat.isMember) throw new RpcError(ErrorCode.unavailable, "a follower cannot mine. Ask a validator.");
      const height = Math.max(pace.mineUntil, replica.chain.height) + blocks;
      pace.mineUntil = height;
      replica.wake();
      await announcer.reached(height, MINE_PATIENCE_MS);
      return height;
    },
  };
}
