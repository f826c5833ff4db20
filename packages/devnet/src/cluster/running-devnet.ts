import { rmSync } from "node:fs";
import type { Rules } from "@softbid/chain";
import type { Cheat, Faults } from "@softbid/client/rpc";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import { engineOf, followerDirOf, freePorts, pathsIn, refuseIfUnsupported } from "@softbid/node/setup";
import type { AgentOptions, Controls, Launch } from "../calls.ts";
import { MAX_FOLLOWERS } from "../limits.ts";
import { Cluster } from "./cluster.ts";
import * as change from "./faults.ts";
import { Member } from "./member.ts";
import { Conductor, type Score } from "./scheduler.ts";
import { Snapshots } from "./snapshots.ts";

export interface DevnetPlan extends Omit<Score, "genesis"> {
  readonly dir: string;
  readonly rules: Rules;
  /** The validators, in order. */
  readonly nodes: readonly AgentOptions[];
  readonly cheats: readonly Cheat[];
}

/** A running devnet: its nodes, its simulated bidders, and the controls. The command and the library both run one. */
export class Supervision {
  readonly cluster: Cluster;
  readonly conductor: Conductor;
  readonly controls: Controls;
  readonly #plan: DevnetPlan;

  constructor(plan: DevnetPlan, launch: Launch) {
    const { rules, nodes, mining, cheats } = plan;
    const faults = cheats.reduce((faults, cheat) => change.withCheat(faults, cheat, nodes.length), change.NO_FAULTS);
    this.#plan = plan;
    this.cluster = new Cluster(nodes, launch, { mining, reverts: { count: 0, heights: [] }, faults });
    this.conductor = new Conductor(this.cluster, { ...plan, genesis: rules.genesis });
    this.controls = this.#controls(new Snapshots(this.cluster, rules));
  }

  /** Blocks come once the conductor runs. */
  start(): Promise<void> {
    return this.conductor.betweenTurns(async () => {
      await Promise.all(this.cluster.members.map((member) => this.cluster.start(member, this.controls)));
      await this.cluster.impose();
    });
  }

  async stop(): Promise<void> {
    await this.conductor.abort();
    await this.cluster.stop();
    for (const { dir } of this.cluster.members.slice(this.#plan.nodes.length))
      rmSync(dir, { recursive: true, force: true });
  }

  #controls(snapshots: Snapshots): Controls {
    const { members } = this.cluster;
    const validators = this.#plan.nodes.length;
    const inTurn = <T>(work: () => Promise<T>) => this.conductor.betweenTurns(work);
    const impose = (next: (faults: Faults) => Faults) => inTurn(() => this.#impose(next));
    const allow = async (name: string) => refuseIfUnsupported(engineOf(this.#plan.nodes[0].dir), name);
    return {
      snapshot: () => allow("snapshot").then(() => inTurn(() => snapshots.take())),
      revert: (id) => allow("revert").then(() => inTurn(() => snapshots.revert(id))),
      stopNode: (node) => inTurn(() => this.#stopNode(node)),
      restartNode: (node) => inTurn(() => this.#restartNode(node)),
      partition: (groups) =>
        allow("partition").then(() => impose((faults) => change.withPartition(faults, groups, members.length))),
      delay: (ms, node) =>
        allow("delay").then(() => impose((faults) => change.withDelay(faults, ms, node, members.length))),
      heal: () => impose((faults) => ({ ...faults, partition: [], delays: [] })),
      addFollower: () => inTurn(() => this.#addFollower()),
      misbehave: (cheat) =>
        allow(cheat.kind).then(() => impose((faults) => change.withCheat(faults, cheat, validators))),
      behave: (validator) => impose((faults) => change.withoutCheats(faults, validator, validators)),
    };
  }

  #record(next: (faults: Faults) => Faults): void {
    const { status } = this.cluster;
    this.cluster.status = { ...status, faults: next(status.faults) };
  }

  async #impose(next: (faults: Faults) => Faults): Promise<Faults> {
    this.#record(next);
    await this.cluster.impose();
    return this.cluster.status.faults;
  }

  async #stopNode(node: number): Promise<Faults> {
    change.checkIndex("node", node, this.cluster.members.length);
    this.#record((faults) => change.withStopped(faults, node, true));
    await this.cluster.members[node].stop();
    return this.#impose((faults) => faults);
  }

  async #restartNode(node: number): Promise<Faults> {
    await this.#stopNode(node);
    await this.cluster.start(this.cluster.members[node], this.controls);
    return this.#impose((faults) => change.withStopped(faults, node, false));
  }

  async #addFollower(): Promise<Faults["followers"][number]> {
    const { cluster } = this;
    const { faults } = cluster.status;
    if (faults.followers.length >= MAX_FOLLOWERS) {
      throw new RpcError(
        ErrorCode.limitExceeded,
        `a devnet runs ${MAX_FOLLOWERS} followers. Use softbid node for more.`,
      );
    }
    const node = cluster.members.length;
    const dir = followerDirOf(this.#plan.dir, node);
    // One that a killed devnet left behind may hold blocks that were reverted since.
    rmSync(dir, { recursive: true, force: true });
    const member = new Member({
      ...this.#plan.nodes[0],
      dir,
      genesis: pathsIn(this.#plan.dir).genesis,
      listen: `/ip4/127.0.0.1/tcp/${(await freePorts(1))[0]}`,
      peers: cluster.members.map(({ addresses }) => addresses.p2p),
      rpcPort: 0,
    });
    cluster.members.push(member);
    this.#record((faults) => change.withNode(faults, node));
    await cluster.start(member, this.controls).catch((error) => {
      cluster.members.pop();
      this.#record(() => faults);
      throw error;
    });
    const follower = { node, rpc: member.addresses.rpc };
    await this.#impose((faults) => ({ ...faults, followers: [...faults.followers, follower] }));
    return follower;
  }
}
