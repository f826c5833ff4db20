import { ACCOUNT, type ChainIdentity, stateRootFrom } from "@softbid/chain";
import { formatAddress, fromHex, hashLeaf, parseAddress, rootFromPath } from "@softbid/crypto";
import type { Caller } from "./caller.ts";
import { checkProof, expectedIdentity } from "./proof.ts";
import type { Amount, BalanceProof } from "./views.ts";

/** What an account provably held after one block. A node may be behind, or pretend to be, so look at `timeMs`. */
export interface ProvenBalance {
  readonly address: string;
  readonly balance: Amount;
  readonly locked: Amount;
  readonly nonce: number;
  readonly height: number;
  readonly blockHash: string;
  readonly timeMs: number;
}

/** Checks the Merkle path to the header's state root, and a quorum's signatures on that header. */
export function checkBalanceProof(
  node: Caller,
  chain: ChainIdentity,
  address: string,
  proof: BalanceProof,
): Promise<ProvenBalance> {
  return checkProof(node, chain, proof, `of the balance of ${address}`, ({ stateRoot, height, timeMs }, blockHash) => {
    const leaf = fromHex(proof.account);
    const { address: holder, balance, locked, nonce } = ACCOUNT.decode(leaf);
    const accountsRoot = rootFromPath(hashLeaf(leaf), proof);
    const isSound = accountsRoot !== undefined && stateRootFrom(accountsRoot, proof.ledger) === stateRoot;
    if (!isSound || formatAddress(holder) !== address) return undefined;
    return { address, balance: `${balance}`, locked: `${locked}`, nonce, height, blockHash, timeMs };
  });
}

/** Proves an account's funds as of the node's latest block. Give `genesisHash` to trust the node for nothing. */
export async function proveBalance(client: Caller, address: string, genesisHash?: string): Promise<ProvenBalance> {
  const wanted = formatAddress(parseAddress(address));
  const chain = await expectedIdentity(client, genesisHash);
  return checkBalanceProof(client, chain, wanted, await client.call("balanceProof", { address: wanted }));
}
