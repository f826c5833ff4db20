import { type Chain, supplyOf } from "@softbid/chain";
import type { AccountView, MempoolView, SupplyView } from "@softbid/client/rpc";
import { type Address, formatAddress } from "@softbid/crypto";
import { MAX_PENDING } from "../mempool/commitment-pool.ts";
import type { Mempool } from "../mempool/mempool.ts";
import { pendingView } from "./bid-views.ts";

export function supplyView(chain: Chain): SupplyView {
  const amounts = Object.entries(supplyOf(chain)).map(([name, amount]) => [name, `${amount}`]);
  return { height: chain.height, ...Object.fromEntries(amounts) };
}

/** Its `transactions` are only the pending ones. */
export function accountView(
  chain: Chain,
  mempool: Mempool,
  address: Address,
  { limit, sentBefore }: { limit: number; sentBefore: number },
): Omit<AccountView, "received" | "unsearchedBefore"> {
  const { balance, locked, nonce } = chain.accounts.fundsOf(address);
  const validator = chain.validators.members.find((member) => member.address === address)?.index;
  const pending = mempool.commitments.runOf(address).reverse();
  return {
    address: formatAddress(address),
    height: chain.height,
    balance: `${balance}`,
    locked: `${locked}`,
    nonce,
    nextNonce: nonce + pending.length,
    validator: validator ?? null,
    transactions: pending
      .filter(({ nonce }) => nonce < sentBefore)
      .slice(0, limit)
      .map((commitment) => pendingView(chain.rules, commitment)),
  };
}

export function mempoolView({ rules, state }: Chain, mempool: Mempool, limit: number): MempoolView {
  const commitments = [...mempool.commitments.all()].slice(0, limit).map((commitment) => {
    const { id, sender, nonce, expiry, slots, patience } = pendingView(rules, commitment);
    return { id, sender, nonce, expiry, slots, patience };
  });
  return {
    pending: mempool.commitments.size,
    limit: MAX_PENDING,
    revealsHeld: mempool.reveals.size,
    revealsExpected: state.packed.commitments.length,
    commitments,
  };
}
