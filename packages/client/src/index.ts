/** Accounts, bidding and proofs. */
export { type Account, accountOf, type Signer } from "./account.ts";
export { proveBalance } from "./balance-proof.ts";
export { Bidder, identityFrom } from "./bidding/bidder.ts";
export type { CommitOptions } from "./bidding/committer.ts";
export { firstAnswer } from "./bidding/nodes.ts";
export { type Transfer, termsFault } from "./bidding/transfer.ts";
export { KnownSets } from "./known-sets.ts";
export type { NodeLink } from "./ports.ts";
export { fetchIdentity, provePacked } from "./proof.ts";
export { followerOf, linkTo, systemClock } from "./system.ts";
export { Wallet } from "./wallet.ts";
