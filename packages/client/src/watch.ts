import { Follower } from "./follow.ts";
import type { Clock, NodeLink } from "./ports.ts";
import type { BlockSummary, StatusView } from "./views.ts";

const PAGE = 1000;

export interface WatchOptions {
  /** The first height to give. By default, the next block's. */
  readonly from?: number;
  /** Ends the iteration quietly. */
  readonly signal?: AbortSignal;
}

/** The heights that a devnet has gone back to since it had been reverted so many times. */
function revertsSince(seen: number | undefined, { devnet }: StatusView): readonly number[] {
  if (seen === undefined || !devnet) return [];
  const { count, heights } = devnet.reverts;
  // A lower count is that of a devnet which has restarted.
  return count === seen ? [] : heights.slice(count > seen ? seen - count : 0);
}

export async function* watchBlocks(
  node: NodeLink,
  clock: Clock,
  { from, signal }: WatchOptions,
): AsyncGenerator<BlockSummary, void> {
  const follower = new Follower(node, clock);
  const close = () => follower.close();
  let next = from === undefined ? undefined : Math.max(1, from);
  /** Until the first block is given, no revert moves the start below `from`. */
  let lowest = next ?? 1;
  let reverts: number | undefined;
  const unseenBlocks = async (status: StatusView) => {
    const rewound = revertsSince(reverts, status).map((height) => Math.max(lowest, height + 1));
    const first = Math.min(next ?? status.height + 1, ...rewound);
    next = first;
    reverts = status.devnet?.reverts.count;
    const to = Math.min(status.height, first + PAGE - 1);
    if (to < status.height) follower.expectMore();
    const blocks = to < first ? [] : await node.call("blocks", { to, limit: to - first + 1 });
    // A node that has pruned the first would leave it out, but says so when asked for it.
    if (blocks[0]?.height > first) await node.call("block", { height: first });
    return blocks.filter(({ height }) => height >= first);
  };
  signal?.addEventListener("abort", close);
  try {
    while (!signal?.aborted) {
      for (const block of (await follower.next(unseenBlocks)) ?? []) {
        if (signal?.aborted) return;
        [next, lowest] = [block.height + 1, 1];
        yield block;
      }
    }
  } finally {
    signal?.removeEventListener("abort", close);
    close();
  }
}
