import type { Client, WatchOptions } from "./client.ts";
import { Follower } from "./follow.ts";
import type { BlockSummary } from "./views.ts";

const PAGE = 1000;

export async function* watchBlocks(client: Client, { from, signal }: WatchOptions): AsyncGenerator<BlockSummary, void> {
  const follower = new Follower(client);
  const close = () => follower.close();
  let next = from === undefined ? undefined : Math.max(1, from);
  signal?.addEventListener("abort", close);
  try {
    while (!signal?.aborted) {
      const blocks = await follower.next(async ({ height }) => {
        next ??= height + 1;
        const to = Math.min(height, next + PAGE - 1);
        if (to < height) follower.expectMore();
        return to < next ? [] : client.call("blocks", { to, limit: to - next + 1 });
      });
      for (const block of blocks ?? []) {
        if (signal?.aborted) return;
        next = block.height + 1;
        yield block;
      }
    }
  } finally {
    signal?.removeEventListener("abort", close);
    close();
  }
}
