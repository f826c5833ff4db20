import type { Chain } from "@softbid/chain";
import type { Application } from "../application/application.ts";
import type { Mempool } from "../mempool/mempool.ts";
import type { Status, SyncMessage } from "./messages.ts";
import type { Outbox } from "./outbox.ts";
import type { Pace } from "./pace.ts";
import type { Clock, Network, PeerId, StoredBlocks } from "./ports.ts";

/** Each connected peer, with its last status if it has sent one. */
export type Peers = Map<PeerId, Status | undefined>;

/** What the parts of a replica share. An engine sees none of it. */
export interface Context<Message = SyncMessage, Disk = StoredBlocks> {
  readonly app: Application;
  /** The application's, which alone changes it. */
  readonly chain: Chain;
  readonly mempool: Mempool;
  readonly pace: Pace;
  readonly clock: Clock;
  readonly network: Network<Message>;
  readonly disk: Disk;
  readonly outbox: Outbox<Message>;
  readonly peers: Peers;
  /** Since the replica was made. Unlike the clock, it never goes back. */
  elapsedMs(): number;
}
