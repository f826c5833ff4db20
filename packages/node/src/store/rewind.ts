import { rmSync } from "node:fs";
import type { Reveal, Rules } from "@softbid/chain";
import { pathsIn } from "../folder/layout.ts";
import { ChainStore } from "./chain-store.ts";
import { PrunedError } from "./errors.ts";
import type { Checkpoint } from "./records.ts";

/**
 * Takes a node's folder back to a checkpoint, unless it is behind it. The validator forgets what it signed since, so
 * this is for a devnet whose every node does the same. Returns the reveals of the first block that it removed.
 */
export async function rewindFolder(dir: string, rules: Rules, checkpoint: Checkpoint): Promise<readonly Reveal[]> {
  const { chain, signed, envelopes } = pathsIn(dir);
  const store = await ChainStore.open(chain, rules);
  try {
    const height = await store.height();
    if (height < checkpoint.height) return [];
    const needed = Math.max(1, checkpoint.height - 1);
    if (needed < store.earliest) throw new PrunedError(`block ${needed} is`, store.earliest);
    // This goes first, since a signing record ahead of the chain would silence the validator for good.
    rmSync(signed, { recursive: true, force: true });
    // They would otherwise pile up, since a test that reverts again and again never reaches their expiry.
    rmSync(envelopes, { recursive: true, force: true });
    if (height === checkpoint.height) return [];
    const { block } = await store.block(checkpoint.height + 1);
    if (checkpoint.height > 0) await store.truncate(checkpoint);
    return block.reveals;
  } finally {
    await store.close();
    if (checkpoint.height === 0 && store.earliest === 1) rmSync(chain, { recursive: true });
  }
}
