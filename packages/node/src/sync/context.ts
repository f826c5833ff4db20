import type { Chain } from "@softbid/chain";
import type { Application } from "../application/application.ts";
import type { Mempool } from "../mempool/mempool.ts";
import type { Status } from "../replica/messages.ts";
import type { PeerId, Ports } from "../replica/ports.ts";
import type { Outbox } from "./outbox.ts";
import type { Pace } from "./pace.ts";

/** Each connected peer, with its last status if it has sent one. */
export type Peers = Map<PeerId, Status | undefined>;

/** What the parts of a replica share. */
export interface Context extends Ports {
  readonly app: Application;
  /** The application's, which alone changes it. */
  readonly chain: Chain;
  readonly mempool: Mempool;
  readonly pace: Pace;
  readonly outbox: Outbox;
  readonly peers: Peers;
  /** Since the replica was made. Unlike the clock, it never goes back. */
  elapsedMs(): number;
}
