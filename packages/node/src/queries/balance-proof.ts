import { ACCOUNT, CERTIFICATE, type Chain, HEADER } from "@softbid/chain";
import { type BalanceProof, ErrorCode, RpcError } from "@softbid/client/rpc";
import { type Address, formatAddress, toHex } from "@softbid/crypto";
import type { History } from "./history.ts";

/** Only the latest state is kept, so it is read before anything is awaited. */
export async function balanceProof(chain: Chain, history: History, address: Address): Promise<BalanceProof> {
  const { height, accounts, rules, state } = chain;
  const account = accounts.find(address);
  if (!account) {
    const message = `${formatAddress(address)} has never held anything, and that cannot be proved. Check the address.`;
    throw new RpcError(ErrorCode.notFound, message);
  }
  const path = accounts.proofOf(account);
  const ledger = rules.version.ledgerInRoot(rules.version.ledger.encode(state.ledger));
  // A chain with no block yet is refused here.
  const { block, certificate } = await history.stored(await history.existing(height));
  return {
    account: toHex(ACCOUNT.encode(account)),
    ledger,
    header: toHex(HEADER.encode(block.header)),
    certificate: toHex(CERTIFICATE.encode(certificate)),
    ...path,
  };
}
