import { formatAddress } from "@softbid/crypto";
import type { Caller } from "../caller.ts";
import { isNotFound, RpcError } from "../methods.ts";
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

type Death = "reverted" | "wrong-nonce" | "expired";

/**
 * Why a bid that the node does not know can never be packed, if so. Read the account before looking for the bid, or its
 * own packing could pass for another's. Whatever one node says, another may pack it while it is still valid.
 */
export function whyDead(bid: OpenBid, account: AccountView, status: StatusView): Death | undefined {
  if (wasReverted(bid, status)) return "reverted";
  if (account.nonce > bid.commitment.nonce) return "wrong-nonce";
  return account.height < bid.commitment.expiry ? undefined : "expired";
}

export function replacedBy(id: string): Refusal {
  const message = `the commitment was replaced by ${id}, which may have paid in its place. Follow that one instead.`;
  return { reason: "replaced", message, replacedBy: id };
}

/** To send again is safe only if no other bid has the nonce, since that could be this one's replacement. */
export async function explainDeath(node: Caller, bid: OpenBid, reason: Death, account: AccountView): Promise<Refusal> {
  const { nonce, expiry } = bid.commitment;
  const cause = {
    reverted: "the devnet went back to before this commitment",
    "wrong-nonce": `another commitment was packed with nonce ${nonce}`,
    expired: `the commitment expired at height ${expiry} before it was packed`,
  }[reason];
  if (account.nextNonce <= nonce) return { reason, message: `${cause}. Nothing was paid, so send it again.` };
  const [own, holder] = await Promise.allSettled([
    node.call("tx", { id: bid.id }),
    node.call("tx", { sender: account.address, nonce }),
  ]);
  const successor = own.status === "rejected" && own.reason instanceof RpcError && own.reason.data?.replacedBy;
  if (successor) return replacedBy(successor);
  const lost = holder.status === "rejected" && holder.reason instanceof RpcError && holder.reason.data?.earliestHeight;
  if (lost && reason !== "reverted") {
    const message = `the node has pruned the block that packed nonce ${nonce}, so this transfer may well have been made. Look up ${bid.id} on a node that holds blocks before ${lost}, before you send again.`;
    return { reason: "pruned", message };
  }
  // A node of an earlier release cannot find a transaction by its nonce.
  const id = holder.status === "fulfilled" ? holder.value.id : undefined;
  const other = id ? `Transaction ${id}` : "Another transaction of this account";
  const message = `${cause}. ${other} has its nonce, and may be its replacement. Check that one before you send again.`;
  return { reason, message, replacedBy: id };
}

/** Leaves out those that have settled or died, which a wallet that was interrupted still holds. */
export async function stillOpen(node: Caller, status: StatusView, bids: readonly OpenBid[]): Promise<OpenBid[]> {
  if (bids.length === 0) return [];
  const account = await senderOf(node, bids[0]);
  const seen = await Promise.all(bids.map(({ id }) => findTransaction(node, id)));
  return bids.filter((bid, at) => (seen[at] ? !seen[at].settled : !whyDead(bid, account, status)));
}
