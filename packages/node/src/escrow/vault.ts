import type { Envelope, HashedEnvelope } from "@softbid/chain";
import type { EscrowScheme, Hex } from "@softbid/crypto";

/** What escrow needs from outside a replica. It has a store of its own, so that it never holds up a vote. */
export interface Vault {
  readonly scheme: EscrowScheme;
  /** As of the start. */
  readonly saved: readonly Envelope[];
  /** Changes become durable, and call back, in the order in which they were made. */
  save(added: readonly HashedEnvelope[], removed: readonly Hex[], saved?: () => void): void;
  /** Brings the result of the scheme's work back to the replica, as a timer would. */
  whenDone<Result>(work: Promise<Result>, done: (result: Result) => void): void;
}
