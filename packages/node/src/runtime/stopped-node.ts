import type { Caller } from "@softbid/client/rpc";
import { readNodeFolder } from "../folder/node-folder.ts";
import { History } from "../queries/history.ts";
import { createHandlers } from "../rpc/handlers.ts";
import { loadRules, readChainStore } from "./stores.ts";

/** Answers the RPC's questions straight from a stopped node's folder. */
export async function openStoppedNode(dir: string, rulePath?: string): Promise<Caller & { close(): Promise<void> }> {
  const { genesis, config } = readNodeFolder(dir);
  const rules = await loadRules(genesis, rulePath);
  const store = await readChainStore(dir, rules);
  try {
    const chain = await store.loadChain();
    const history = new History(chain, store, async () => {});
    const call = createHandlers({ chain, history, validator: config.validator });
    return { call: ((method, params) => call(method, params ?? {})) as Caller["call"], close: () => store.close() };
  } catch (error) {
    await store.close();
    throw error;
  }
}
