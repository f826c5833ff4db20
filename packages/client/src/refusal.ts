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
  | "stopping";

export interface Refusal {
  readonly reason: RefusalReason;
  /** The cause and the remedy. */
  readonly message: string;
}
