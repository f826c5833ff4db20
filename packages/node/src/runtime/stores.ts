import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { type Genesis, type Rules, rulesOf } from "@softbid/chain";
import { loadBeacon, signatures } from "@softbid/crypto";
import { writeFaultAt } from "../folder/file-faults.ts";
import { pathsIn, runningUrlOf } from "../folder/layout.ts";
import { ChainStore } from "../store/chain-store.ts";
import { FolderInUseError } from "../store/errors.ts";
import { checkLabel } from "../store/label.ts";
import { scratchCopyOf } from "../store/scratch-copy.ts";
import { loadPinnedRule } from "./rule-file.ts";

const LOCK_PATIENCE_MS = 20_000;
const LOCK_RETRY_MS = 50;

export async function loadRules(genesis: Genesis, rulePath?: string): Promise<Rules> {
  const custom = rulePath === undefined ? undefined : await loadPinnedRule(rulePath, genesis.params);
  return rulesOf(genesis, { signatures, beacon: await loadBeacon() }, custom);
}

/** For looking at a stopped node, which must work on a read-only or full disk too. */
export function readChainStore(dir: string, rules: Rules): Promise<ChainStore> {
  const { chain } = pathsIn(dir);
  return writeFaultAt(chain) ? ChainStore.open(chain, rules, scratchCopyOf(chain)) : openChainStore(dir, rules);
}

/** A command that inspects a stopped node holds its lock for a moment, and that is worth waiting out. */
export async function openChainStore(dir: string, rules: Rules): Promise<ChainStore> {
  const { chain, signed } = pathsIn(dir);
  if (existsSync(signed)) checkLabel(signed, rules.genesisHash);
  const deadlineMs = performance.now() + LOCK_PATIENCE_MS;
  for (;;) {
    if (await runningUrlOf(dir)) throw new FolderInUseError(dir);
    try {
      return await ChainStore.open(chain, rules);
    } catch (error) {
      if (!(error instanceof FolderInUseError) || performance.now() > deadlineMs) throw error;
      await sleep(LOCK_RETRY_MS);
    }
  }
}
