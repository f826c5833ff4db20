export type RefusalReason =
  | "expired"
  | "distant-expiry"
  | "wrong-nonce"
  | "too-many"
  | "low-balance"
  | "mempool-full"
  | "bad-signature"
  | "bad-size"
  | "cannot-replace"
  | "bad-reveal"
  | "too-early"
  | "too-late"
  | "catching-up"
  | "stopping"
  // Only a wallet gives these.
  | "replaced"
  | "reverted";

export interface Refusal {
  readonly reason: RefusalReason;
  /** The cause and the remedy. */
  readonly message: string;
}

export class RefusedError extends Error {
  readonly reason: string;

  constructor({ reason, message }: Refusal) {
    super(message);
    this.reason = reason;
  }
}
