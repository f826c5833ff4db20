import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Rules } from "@softbid/chain";
import type { ScriptedChain } from "@softbid/chain/testing";
import { onTestFinished } from "vitest";
import { ChainStore } from "../chain-store.ts";

export function scratchPath(): string {
  const dir = mkdtempSync(join(tmpdir(), "softbid-test-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return join(dir, "chain");
}

export async function openStore(rules: Rules, path = scratchPath()): Promise<ChainStore> {
  const store = await ChainStore.open(path, rules);
  onTestFinished(() => store.close());
  return store;
}

/** Two users bid for one slot, and the loser of each auction stands if it has patience. */
export function mineAuctions(script: ScriptedChain, blocks: number, patience = 0): void {
  for (let block = 0; block < blocks; block++) {
    const transfer = { recipient: script.users[1].address, amount: 1n };
    const pack = [script.commit(0, { ...transfer, bid: 900_000n }), script.commit(1, { bid: 5n, patience })];
    script.mine({ pack, reveals: script.reveals() });
  }
}
