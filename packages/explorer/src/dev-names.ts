/** `dev0`, `dev1` and so on. A chain may have its own mnemonic, so they are read from its genesis. */
import type { StatusView } from "@softbid/client/rpc";
import { call } from "./node.ts";

let known = { genesisHash: "", addresses: [] as readonly string[] };

export async function learnNames({ genesisHash, devAccounts }: StatusView): Promise<void> {
  if (genesisHash === known.genesisHash) return;
  const funded = devAccounts > 0 ? (await call("genesis")).accounts.slice(0, devAccounts) : [];
  known = { genesisHash, addresses: funded.map(({ address }) => address) };
}

export function nameOf(address: string): string | undefined {
  const index = known.addresses.indexOf(address);
  return index < 0 ? undefined : `dev${index}`;
}

export const addressOfDev = (index: number): string | undefined => known.addresses[index];
