import { formatAddress } from "@softbid/crypto";
import type { Caller } from "../caller.ts";
import { isNotFound } from "../methods.ts";
import type { OpenBid } from "../ports.ts";
import type { Refusal } from "../refusal.ts";
import type { AccountView, StatusView, TransactionView } from "../views.ts";

export function unlessNotFound<T>(answer: Promise<T>): Promise<T | undefined> {
  return answer.catch((error) => {
    if (!isNotFound(error)) throw error;
    return undefined;
  });
}

export function findTransaction(node: Caller, id: string): Promise<TransactionView | undefined> {
  return unlessNotFound(node.call("tx", { id }));
}

export function senderOf(node: Caller, { commitment }: OpenBid): Promise<AccountView> {
  return node.call("account", { address: formatAddress(commitment.sender), limit: 0 });
}

export function wasReverted({ reverts }: OpenBid, { devnet }: StatusView): boolean {
  return reverts !== undefined && (devnet?.reverts.count ?? 0) > reverts;
}

/**
 * Why a bid that the node does not know can never be packed, if so. Read the account before looking for the bid, or its
 * own packing could pass for another's. Whatever one node says, another may pack it while it is still valid.
 */
export function whyDead(bid: OpenBid, account: AccountView, status: StatusView): Refusal | undefined {
  const { nonce, expiry } = bid.commitment;
  const dead = (reason: Refusal["reason"], cause: string) => ({
    reason,
    message: `${cause}. Nothing was paid, so send it again.`,
  });
  if (wasReverted(bid, status)) return dead("reverted", "the devnet went back to before this commitment");
  if (account.nonce > nonce) return dead("wrong-nonce", `another commitment was packed with nonce ${nonce}`);
  if (account.height < expiry) return undefined;
  return dead("expired", `the commitment expired at height ${expiry} before it was packed`);
}

/** Leaves out those that have settled or died, which a wallet that was interrupted still holds. */
export async function stillOpen(node: Caller, status: StatusView, bids: readonly OpenBid[]): Promise<OpenBid[]> {
  if (bids.length === 0) return [];
  const account = await senderOf(node, bids[0]);
  const seen = await Promise.all(bids.map(({ id }) => findTransaction(node, id)));
  return bids.filter((bid, at) => (seen[at] ? !seen[at].settled : !whyDead(bid, account, status)));
}
