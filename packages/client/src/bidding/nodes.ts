/** Choosing among the nodes that a wallet knows. */
import { mayPass } from "../follow.ts";
import { type Clock, type NodeLink, sleep } from "../ports.ts";
import { RefusedError } from "../refusal.ts";
import type { StatusView } from "../views.ts";

const CATCH_UP_POLL_MS = 200;
const STALLED_MS = 15_000;
const LEAST_GAIN_MS = 500;

export interface ReadyNode {
  readonly node: NodeLink;
  readonly status: StatusView;
}

/** Such a node would hear of a pack only after its reveals were due. */
export function isBehind({ catchingUp, validator, peers }: StatusView): boolean {
  return catchingUp || (validator === null && peers === 0);
}

/** Asks each node in turn. If none answers, it throws the first one's error. */
export async function firstAnswer<Node, T>(nodes: readonly Node[], ask: (node: Node) => Promise<T>): Promise<T> {
  const errors: unknown[] = [];
  for (const node of nodes) {
    try {
      return await ask(node);
    } catch (error) {
      if (!mayPass(error)) throw error;
      errors.push(error);
    }
  }
  throw errors[0];
}

/** The first that is up to date, or else the first that answers. Only the first of all may have changed its chain. */
async function bestNode(nodes: readonly NodeLink[], genesisHash: string): Promise<ReadyNode> {
  let behind: ReadyNode | undefined;
  let firstError: unknown;
  for (const node of nodes) {
    try {
      const status = await node.call("status");
      if (node !== nodes[0] && status.genesisHash !== (behind?.status.genesisHash ?? genesisHash)) continue;
      if (!isBehind(status)) return { node, status };
      behind ??= { node, status };
    } catch (error) {
      firstError ??= error;
    }
  }
  if (!behind) throw firstError;
  return behind;
}

/** A node on a slow link gets new blocks too, but each as late as the last. */
function hasGained(before: StatusView, now: StatusView): boolean {
  const isAsLate = before.lateMs > 0 && now.lateMs > before.lateMs - LEAST_GAIN_MS;
  return now.height > before.height && !isAsLate;
}

function troubleOf({ lateMs, height }: StatusView): string {
  if (!lateMs)
    return `is stuck at height ${height}, where it could not reveal a bid in time. Nothing was sent, so check its peers`;
  return `gets its blocks ${(lateMs / 1000).toFixed(1)} s late, so it could not reveal a bid in time. Nothing was sent, so check its links and its clock,`;
}

/** Waits for as long as a node that is behind gains ground, and `keepWaiting` says so. */
export async function readyNode(
  nodes: readonly NodeLink[],
  clock: Clock,
  genesisHash: string,
  keepWaiting: (status: StatusView) => boolean,
): Promise<ReadyNode | undefined> {
  let progress: { status: StatusView; atMs: number } | undefined;
  for (; ; await sleep(clock, CATCH_UP_POLL_MS)) {
    const best = await bestNode(nodes, genesisHash);
    const { status } = best;
    if (!isBehind(status)) return best;
    if (!keepWaiting(status)) return undefined;
    if (!progress || hasGained(progress.status, status)) progress = { status, atMs: clock.nowMs() };
    if (clock.nowMs() - progress.atMs < STALLED_MS) continue;
    const message = `the node at ${best.node.url} ${troubleOf(status)} or use another node.`;
    throw new RefusedError({ reason: "catching-up", message });
  }
}
