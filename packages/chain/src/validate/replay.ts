import { Chain } from "../transition/chain.ts";
import { addsUp, supplyOf } from "../transition/supply.ts";
import type { CertifiedBlock } from "../types/block.ts";
import { blockHashOf } from "../types/header.ts";
import type { Signers } from "../types/validators.ts";
import type { Rules } from "../versions/rules.ts";
import { checkFinalBlock, checkFinality, decodeCertifiedBlock } from "./check-block.ts";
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

type OnProgress = (height: number) => void;

/** Runs the chain again from genesis, checking every signature, beacon, draw, price and root. */
export async function replay(rules: Rules, source: BlockSource, onProgress?: OnProgress): Promise<Replay> {
  const chain = new Chain(rules);
  const run = (final: CertifiedBlock) => chain.extend(final.block.header, checkFinalBlock(chain, final));
  const walked = await walk(source, { height: 0, hash: chain.state.hash }, run, onProgress);
  return !walked.ok || addsUp(supplyOf(chain)) ? walked : { ...walked, ok: false, fault: "the supply does not add up" };
}

/**
 * For blocks that do not reach back to genesis. Without the state before them they cannot be run, so this shows only that
 * each is whole, follows the last and was certified. It proves nothing against a quorum that lied.
 */
export function checkCertified(
  chain: Signers & { readonly rules: Rules },
  source: BlockSource & { readonly from: number },
  onProgress?: OnProgress,
): Promise<Replay> {
  const check = (final: CertifiedBlock, last: Head) => {
    const { height, parent } = final.block.header;
    ensure(
      height === last.height + 1 && (height === source.from || parent === last.hash),
      "it does not extend this chain",
    );
    checkFinality(chain, final);
  };
  return walk(source, { height: source.from - 1, hash: "" }, check, onProgress);
}

type Head = Pick<Replay, "height" | "hash">;

async function walk(
  source: BlockSource,
  start: Head,
  check: (final: CertifiedBlock, last: Head) => void,
  onProgress?: OnProgress,
): Promise<Replay> {
  let last = start;
  let bids = 0;
  const outcome = (fault: string | null) => ({ ok: !fault, ...last, bids, fault });
  try {
    while (last.height < source.height) {
      const batch = (await source.encodedBlocks(last.height + 1)).slice(0, source.height - last.height);
      ensure(batch.length > 0, "it is missing");
      for (const encoded of batch) {
        const final = decodeCertifiedBlock(encoded);
        check(final, last);
        last = { height: last.height + 1, hash: blockHashOf(final.block.header) };
        bids += final.block.pack.length;
      }
      onProgress?.(last.height);
    }
  } catch (error) {
    if (!(error instanceof InvalidBlockError)) throw error;
    return outcome(`block ${last.height + 1} is false: ${error.message}`);
  }
  return outcome(last.hash === source.hash ? null : "the blocks do not lead to the node's head");
}
