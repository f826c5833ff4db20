import { Chain } from "../transition/chain.ts";
import { addsUp, supplyOf } from "../transition/supply.ts";
import type { Rules } from "../versions/rules.ts";
import { checkFinalBlock, decodeCertifiedBlock } from "./check-block.ts";
import { ensure, InvalidBlockError } from "./invalid-block.ts";

export interface BlockSource {
  /** The head that the replay must reach. */
  readonly height: number;
  readonly hash: string;
  /** Encoded certified blocks from this height on. It may give few, but not none. */
  encodedBlocks(from: number): Promise<readonly Uint8Array[]>;
}

export interface Replay {
  readonly ok: boolean;
  /** The last block that passed. */
  readonly height: number;
  readonly hash: string;
  readonly bids: number;
  readonly fault: string | null;
}

/** Runs the chain again from genesis, checking every signature, beacon, draw, price and root. */
export async function replay(
  rules: Rules,
  source: BlockSource,
  onProgress?: (height: number) => void,
): Promise<Replay> {
  const chain = new Chain(rules);
  let bids = 0;
  const outcome = (fault: string | null) => ({ ok: !fault, height: chain.height, hash: chain.state.hash, bids, fault });
  try {
    while (chain.height < source.height) {
      const batch = (await source.encodedBlocks(chain.height + 1)).slice(0, source.height - chain.height);
      ensure(batch.length > 0, "it is missing");
      for (const encoded of batch) {
        const final = decodeCertifiedBlock(encoded);
        chain.extend(final.block.header, checkFinalBlock(chain, final));
        bids += final.block.pack.length;
      }
      onProgress?.(chain.height);
    }
  } catch (error) {
    if (!(error instanceof InvalidBlockError)) throw error;
    return outcome(`block ${chain.height + 1} is false: ${error.message}`);
  }
  if (chain.state.hash !== source.hash) return outcome("the blocks do not lead to the node's head");
  return outcome(addsUp(supplyOf(chain)) ? null : "the supply does not add up");
}
