import { setTimeout as sleep } from "node:timers/promises";
import type { Grant } from "@softbid/chain";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import { count } from "@softbid/lab/words";
import { bidderAccounts } from "../folder/accounts.ts";
import type { Cluster } from "./cluster.ts";
import type { Scheduler } from "./scheduler.ts";

/** A client waits a minute for its reply. */
const PATIENCE_MS = 50_000;
const MAX_REVEAL_WAIT_MS = 10_000;
const POLL_MS = 20;

export const unavailable = (message: string) => new RpcError(ErrorCode.unavailable, message);

/** Under manual mining, a block that nobody asked for must cost nobody a deposit. A wallet that runs is waited for. */
export async function refuseToForfeit(cluster: Cluster, deed: string): Promise<void> {
  const deadlineMs = performance.now() + Math.min(cluster.rules.params.revealWindowMs, MAX_REVEAL_WAIT_MS);
  let simulated: Set<string> | undefined;
  for (; ; await sleep(POLL_MS)) {
    const senders = await cluster.leader().node.listUnrevealed();
    if (senders.length > 0) simulated ??= new Set(bidderAccounts().map(({ address }) => address));
    const atRisk = senders.filter((sender) => !simulated?.has(sender)).length;
    if (atRisk === 0) return;
    if (performance.now() < deadlineMs) continue;
    const cause = `${deed} takes a block, which would forfeit ${count(atRisk, "bid")} not yet revealed`;
    throw unavailable(`${cause}. Reveal first, or mine that block yourself.`);
  }
}

/**
 * Has every validator put the balance in its statements, so that the next block carries it whichever of them are slow.
 * Gives that block's height. If it fails, no later block sets the balance, unless a validator has already signed it.
 */
export async function setBalance(grant: Grant, cluster: Cluster, scheduler: Scheduler, via = 0): Promise<number> {
  const deadlineMs = performance.now() + PATIENCE_MS;
  const until = (condition: () => boolean) => cluster.until(condition, deadlineMs - performance.now());
  const { reverts } = cluster;
  const asked = cluster.validators.flatMap((member) => {
    return member.running ? { member, running: member.running } : [];
  });
  const holderPast = (height: number) =>
    asked.find(({ member, running }) => member.running === running && member.height > height);
  const obstacle = () => {
    if (cluster.reverts !== reverts) return "the devnet was reverted before a block set the balance. Set it again.";
    return cluster.hasQuorum ? undefined : "no block can set the balance without a quorum. Restart or heal the nodes.";
  };

  async function askForBlock(isFirst: boolean): Promise<number> {
    const { height } = cluster;
    if (cluster.mining === "manual") await refuseToForfeit(cluster, "setting a balance");
    return scheduler.betweenTurns(async () => {
      const why = obstacle();
      if (why) throw unavailable(why);
      if (isFirst) await Promise.all(asked.map(({ running }) => running.node.requestGrant(grant)));
      cluster.mineUntil(height + 1);
      return height;
    });
  }

  try {
    for (let isFirst = true; ; isFirst = false) {
      const before = await askForBlock(isFirst);
      await until(() => holderPast(before) !== undefined || obstacle() !== undefined);
      const holder = cluster.reverts === reverts ? holderPast(before) : undefined;
      if (!holder) throw unavailable(obstacle() ?? "no block came in time. Run softbid status to see why.");
      if (await holder.running.node.awaitsGrant(grant)) continue;
      // The caller will read the balance from the node that it asked.
      const { height } = holder.member;
      const caller = cluster.members[via];
      const hears = () =>
        cluster.groups.some((group) => group.includes(via) && group.includes(cluster.members.indexOf(holder.member)));
      await until(() => caller.height >= height || !caller.running || !hears() || cluster.reverts !== reverts);
      return height;
    }
  } finally {
    await Promise.allSettled(asked.map(({ running }) => running.node.withdrawGrant(grant)));
  }
}
