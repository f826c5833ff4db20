import type { Chain } from "@softbid/chain";
import { isInGoodStanding, supplyOf } from "@softbid/chain";
import type { AccountView, MempoolView, SupplyView, ValidatorView } from "@softbid/client/rpc";
import { type Address, formatAddress } from "@softbid/crypto";
import { MAX_PENDING } from "../mempool/commitment-pool.ts";
import type { Mempool } from "../mempool/mempool.ts";
import { pendingView } from "./bid-views.ts";

export function supplyView(chain: Chain): SupplyView {
  const amounts = Object.entries(supplyOf(chain)).map(([name, amount]) => [name, `${amount}`]);
  return { height: chain.height, ...Object.fromEntries(amounts) };
}

/** Its totals of slashes are left to the caller, who must read them from the store. */
export function validatorViews({
  rules,
  state,
  accounts,
  validators,
}: Chain): Omit<ValidatorView, "slashes" | "slashed">[] {
  return validators.members.map(({ index, address, publicKey }) => {
    const standing = state.ledger.validators[index];
    const fault = standing.doubleSigned ? "double-signed" : "low-stake";
    return {
      index,
      address: formatAddress(address),
      publicKey,
      stake: `${standing.stake}`,
      balance: `${accounts.fundsOf(address).balance}`,
      standing: isInGoodStanding(rules, standing) ? "good" : fault,
    };
  });
}

/** Its `transactions` are only the pending ones. */
export function accountView(
  chain: Chain,
  mempool: Mempool,
  address: Address,
  limit: number,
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
    transactions: pending.slice(0, limit).map((commitment) => pendingView(chain.rules, commitment)),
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
