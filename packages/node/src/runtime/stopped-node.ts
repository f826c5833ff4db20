import type { Chain } from "@softbid/chain";
import type { Caller } from "@softbid/client/rpc";
import { Seat } from "../application/seat.ts";
import { readNodeFolder } from "../folder/node-folder.ts";
import { readKeys } from "../folder/node-keys.ts";
import { History } from "../queries/history.ts";
import { createHandlers } from "../rpc/handlers.ts";
import { loadRules, readChainStore } from "./stores.ts";

/** Whoever inspects a folder may have no right to its secrets, or may be there because they are damaged. */
function indexOf(dir: string, chain: Chain, dealt: number | null): number | null {
  let index = dealt;
  try {
    index ??= new Seat(chain, readKeys(dir, chain.rules, null).own).index ?? null;
  } catch {
    return null;
  }
  return chain.validators.member(index ?? -1) ? index : null;
}

/** Answers the RPC's questions straight from a stopped node's folder. */
export async function openStoppedNode(dir: string, rulePath?: string): Promise<Caller & { close(): Promise<void> }> {
  const { genesis, config } = readNodeFolder(dir);
  const rules = await loadRules(genesis, rulePath);
  const store = await readChainStore(dir, rules);
  try {
    const chain = await store.loadChain();
    const history = new History(chain, store, async () => {});
    const call = createHandlers({ chain, history, validator: indexOf(dir, chain, config.validator) });
    return { call: ((method, params) => call(method, params ?? {})) as Caller["call"], close: () => store.close() };
  } catch (error) {
    await store.close();
    throw error;
  }
}
