/** Accounts, bidding and proofs. */
export { type Account, accountOf } from "../account.ts";
export type { NodeLink } from "../ports.ts";
export { fetchIdentity, provePacked } from "../proof.ts";
export { linkTo, systemClock } from "../system.ts";
export { Wallet } from "../wallet.ts";
export { WalletFolder } from "../wallet-folder.ts";
export { Bidder, identityFrom } from "./bidder.ts";
export { firstAnswer } from "./nodes.ts";
export type { Transfer } from "./transfer.ts";
