import type { FinalBlock } from "@softbid/chain";
import type { Cipher } from "../application/dealing.ts";
import type { BeaconShare } from "../application/seat.ts";
import type { Lock } from "../engines/builtin/driver.ts";
import type { Signed } from "../engines/engine.ts";
import type { Vault } from "../escrow/vault.ts";
import type { Testimony } from "../mempool/mempool.ts";
import type * as Sync from "../sync/ports.ts";
import type { Message } from "./messages.ts";

export type { Clock, PeerId, Verdict } from "../sync/ports.ts";
export type Network = Sync.Network<Message>;
export type Listener = Sync.Listener<Message>;
export type Delivery = Sync.Delivery<Message>;

/** Of either engine. Only the built-in one has a lock. */
export interface SigningRecord extends Signed, Lock {
  readonly height: number;
  readonly witness?: Testimony;
}

/** Saves become durable, and call back, in the order in which they were made. */
export interface Disk extends Sync.StoredBlocks {
  saveBlock(final: FinalBlock, saved: () => void): void;
  saveSigning(record: SigningRecord, saved: () => void): void;
}

/** What a key generation needs from outside a replica. */
export interface Keyring extends Pick<Vault, "whenDone"> {
  readonly scheme: Cipher;
  /** As of the start. */
  readonly saved: readonly BeaconShare[];
  /** Replaces them all, and calls back once they are durable. */
  save(shares: readonly BeaconShare[], saved: () => void): void;
}

export interface Ports {
  readonly clock: Sync.Clock;
  readonly network: Network;
  readonly disk: Disk;
  /** For a chain that has escrow. */
  readonly vault?: Vault;
  /** For a node with keys. Without it, the node is silent in every key generation. */
  readonly keyring?: Keyring;
}
