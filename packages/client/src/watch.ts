import { Follower } from "./follow.ts";
import { AccountWatcher, revertsSince, TransactionWatcher, type Watcher } from "./news.ts";
import { linkTo, type Reachable, systemClock } from "./system.ts";
import type { BlockSummary } from "./views.ts";

const PAGE = 1000;

export interface WatchOptions {
  /** The first height to give. By default, the next block's. */
  readonly from?: number;
  /** Ends the iteration quietly. */
  readonly signal?: AbortSignal;
}

/** Looks after each block, and goes on where it was when the node restarts. */
async function* watch<News>(client: Reachable, watcher: Watcher<News>, signal: AbortSignal | undefined) {
  const node = linkTo(client);
  const follower = new Follower(node, systemClock);
  const close = () => follower.close();
  signal?.addEventListener("abort", close);
  try {
    while (!signal?.aborted) {
      const { news = [], hasMore } = (await follower.next((status) => watcher.look(node, status))) ?? {};
      if (hasMore) follower.expectMore();
      for (const each of news) {
        if (signal?.aborted) return;
        yield each;
      }
    }
  } finally {
    signal?.removeEventListener("abort", close);
    close();
  }
}

export function watchBlocks(client: Reachable, { from, signal }: WatchOptions) {
  let next = from === undefined ? undefined : Math.max(1, from);
  /** Until the first block is given, no revert moves the start below `from`. */
  let lowest = next ?? 1;
  let reverts: number | undefined;
  const look: Watcher<BlockSummary>["look"] = async (node, status) => {
    const rewound = revertsSince(reverts, status).map((height) => Math.max(lowest, height + 1));
    const first = Math.min(next ?? status.height + 1, ...rewound);
    next = first;
    reverts = status.devnet?.reverts.count;
    const to = Math.min(status.height, first + PAGE - 1);
    const blocks = to < first ? [] : await node.call("blocks", { to, limit: to - first + 1 });
    // A node that has pruned the first would leave it out, but says so when asked for it.
    if (blocks[0]?.height > first) await node.call("block", { height: first });
    const news = blocks.filter(({ height }) => height >= first);
    if (news.length > 0) [next, lowest] = [first + news.length, 1];
    return { news, hasMore: to < status.height };
  };
  return watch(client, { look }, signal);
}

export async function* watchTransaction(client: Reachable, id: string, { signal }: WatchOptions) {
  // The start of an id could come to match another transaction.
  if (!/^(0x)?[\da-f]{64}$/i.test(id)) throw new RangeError("that is not a transaction's id. Give all 64 hex digits.");
  for await (const news of watch(client, new TransactionWatcher(id.slice(-64).toLowerCase()), signal)) {
    yield news;
    if (news.final) return;
  }
}

export function watchAccount(client: Reachable, address: string, { from, signal }: WatchOptions) {
  return watch(client, new AccountWatcher(address, from), signal);
}
