import { REVEAL, type Reveal } from "@softbid/chain";
import { ErrorCode, RpcError, submitReveals } from "@softbid/client/rpc";
import { toHex } from "@softbid/crypto";
import { runningUrlOf } from "@softbid/node/setup";
import { rewindFolder } from "@softbid/node/stopped";
import type { SavedState } from "../calls.ts";
import { MAX_REVERTS_LISTED, MAX_SNAPSHOTS } from "../limits.ts";
import type { Cluster } from "./cluster.ts";

interface Snapshot {
  readonly id: string;
  readonly state: SavedState;
  /** By position. A bid that was sealed at the snapshot must not forfeit because its owner has since moved on. */
  readonly reveals: Map<number, Reveal>;
}

/** States to go back to. They last as long as the devnet runs. */
export class Snapshots {
  readonly #cluster: Cluster;
  /** By rising height, all on the present chain. */
  readonly #taken: Snapshot[] = [];
  #lastId = 0;

  constructor(cluster: Cluster) {
    this.#cluster = cluster;
  }

  async take(): Promise<{ id: string; height: number }> {
    const state = await this.#cluster.leader().node.saveState();
    const { height } = state;
    const same = this.#taken.find((snapshot) => snapshot.state.height === height);
    if (same) return { id: same.id, height };
    if (this.#taken.length >= MAX_SNAPSHOTS) {
      throw new RpcError(ErrorCode.limitExceeded, `a devnet keeps ${MAX_SNAPSHOTS} snapshots. Revert to an early one.`);
    }
    const id = `${++this.#lastId}`;
    this.#taken.push({ id, state, reveals: new Map(state.reveals.map((reveal) => [reveal.position, reveal])) });
    return { id, height };
  }

  /** Every node lets go before any folder changes, so nothing that was signed since can come back as evidence. */
  async revert(id: string): Promise<{ height: number }> {
    const cluster = this.#cluster;
    const { state, reveals } = this.#find(id);
    const { height } = state;
    await this.#refuseIfNotAlone();
    const now = await this.#cluster.leader().node.saveState();
    const seen = [now.height === height ? now.reveals : []];
    cluster.permit({ haltAfter: 0, closing: false });
    await Promise.allSettled(cluster.alive.map(({ node }) => node.suspend()));
    try {
      for (const { dir } of cluster.members) seen.push(await rewindFolder(dir, cluster.rules, state));
      this.#taken.length = this.#taken.findIndex((snapshot) => snapshot.id === id) + 1;
      const { count, heights } = cluster.reverts;
      cluster.reverts = { count: count + 1, heights: [...heights, height].slice(-MAX_REVERTS_LISTED) };
    } finally {
      await this.#resume();
    }
    for (const reveal of seen.flat()) reveals.set(reveal.position, reveal);
    const encoded = [...reveals.values()].map((reveal) => toHex(REVEAL.encode(reveal)));
    await Promise.allSettled(cluster.leaders.map(({ client }) => submitReveals(client, height, encoded)));
    return { height };
  }

  #find(id: string): Snapshot {
    const found = this.#taken.find((snapshot) => snapshot.id === id);
    if (found) return found;
    const cause = "A snapshot ends with its devnet, or with a revert to an earlier one";
    throw new RpcError(ErrorCode.notFound, `there is no snapshot ${JSON.stringify(id)}. ${cause}. Take a new one.`);
  }

  /** A node that kept the later blocks would hand them back, and prove that every validator had signed twice. */
  async #refuseIfNotAlone(): Promise<void> {
    const { members, alive } = this.#cluster;
    const peers = (await Promise.all(alive.map(({ client }) => client.call("peers")))).flat();
    const strangers = peers.filter(({ id }) => !members.some(({ peerId }) => peerId === id));
    const byHand = await Promise.all(members.map(({ running, dir }) => (running ? undefined : runningUrlOf(dir))));
    const other = strangers[0]?.address ?? byHand.find(Boolean);
    if (!other) return;
    const message = `the node at ${other} would not go back, as this devnet did not start it. Stop it first.`;
    throw new RpcError(ErrorCode.unavailable, message);
  }

  async #resume(): Promise<void> {
    const cluster = this.#cluster;
    const running = cluster.members.filter(({ running }) => running);
    const outcomes = await Promise.allSettled(
      running.map(async (member) => {
        member.head = await member.running?.node.resume(cluster.faultsOf(member));
      }),
    );
    cluster.recount();
    cluster.emit("revert", cluster.height);
    cluster.wake();
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    await cluster.setFaults();
  }
}
