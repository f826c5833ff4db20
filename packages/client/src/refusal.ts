export type RefusalReason =
  | "expired"
  | "distant-expiry"
  | "wrong-nonce"
  | "too-many"
  | "low-balance"
  | "mempool-full"
  | "bad-signature"
  | "bad-size"
  | "bad-patience"
  | "cannot-replace"
  | "bad-reveal"
  | "bad-envelope"
  | "escrow-full"
  | "too-early"
  | "too-late"
  | "catching-up"
  | "stopping"
  | "no-key"
  | "set-changing"
  // Only a wallet gives these.
  | "no-quorum"
  | "pruned"
  | "replaced"
  | "reverted";

export interface Refusal {
  readonly reason: RefusalReason;
  /** The cause and the remedy. */
  readonly message: string;
  /** The transaction that has this one's nonce now, and so may have paid in its place. */
  readonly replacedBy?: string;
}

export class RefusedError extends Error {
  readonly reason: string;
  declare readonly replacedBy?: string;

  constructor({ reason, message, replacedBy }: Refusal) {
    super(message);
    this.reason = reason;
    if (replacedBy) this.replacedBy = replacedBy;
  }
}
