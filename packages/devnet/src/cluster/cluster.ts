import { EventEmitter } from "node:events";
import { rmSync } from "node:fs";
import { quorumOf, type Rules } from "@softbid/chain";
import {
  type BlockSummary,
  type Cheat,
  type DevnetMethods,
  type DevnetStatus,
  ErrorCode,
  type Faults,
  type Mining,
  RpcError,
} from "@softbid/client/rpc";
import { type EngineName, followerDirOf, freePorts, pathsIn } from "@softbid/node/setup";
import type { Launch, MemberOptions, NodeFaults, Permit } from "../calls.ts";
import { MAX_FOLLOWERS } from "../limits.ts";
import { checkIndex, faultsOfNode, NO_FAULTS, withCheat, withNode, withStopped } from "./faults.ts";
import { Member, type Running } from "./member.ts";
import { meshFormed } from "./mesh.ts";

export interface ClusterPlan {
  readonly dir: string;
  readonly rules: Rules;
  readonly engine: EngineName;
  /** The validators, in order. */
  readonly nodes: readonly MemberOptions[];
  readonly mining: Mining;
  readonly cheats: readonly Cheat[];
}

type Control = (name: keyof DevnetMethods, params: unknown, via: number) => Promise<unknown>;

interface ClusterEvents {
  /** Once for each height, from whichever node is first. */
  block: [block: BlockSummary];
  bid: [];
  revert: [height: number];
  death: [dir: string, cause: string];
}

/** A devnet's nodes, seen as one chain. */
export class Cluster extends EventEmitter<ClusterEvents> {
  /** The highest block that any node has reported. */
  height = 0;
  faults: Faults;
  reverts: DevnetStatus["reverts"] = { count: 0, heights: [] };
  readonly rules: Rules;
  readonly engine: EngineName;
  readonly mining: Mining;
  /** How many. They are the first members, and the rest are followers. */
  readonly validators: number;
  readonly members: Member[];
  readonly #plan: ClusterPlan;
  readonly #launch: Launch;
  readonly #control: Control;
  readonly #waiters = new Set<() => void>();
  #lastPermit: Permit = { haltAfter: 0, closing: false };

  constructor(plan: ClusterPlan, launch: Launch, control: Control) {
    super();
    this.rules = plan.rules;
    this.mining = plan.mining;
    this.engine = plan.engine;
    this.validators = plan.nodes.length;
    this.members = plan.nodes.map((options) => new Member(options));
    this.faults = plan.cheats.reduce((faults, cheat) => withCheat(faults, cheat, this.validators), NO_FAULTS);
    this.#plan = plan;
    this.#launch = launch;
    this.#control = control;
  }

  get alive(): Running[] {
    return this.members.flatMap(({ running }) => running ?? []);
  }

  /** The nodes that have the highest block. */
  get leaders(): Running[] {
    return this.members.flatMap(({ running, height }) => (running && height >= this.height ? running : []));
  }

  /** The nodes that may reach each other. */
  get groups(): Faults["partition"] {
    return this.faults.partition.length > 0 ? this.faults.partition : [[...this.members.keys()]];
  }

  get hasQuorum(): boolean {
    const votes = (node: number) => node < this.validators && this.members[node].running;
    return this.groups.some((group) => group.filter(votes).length >= quorumOf(this.rules.genesis.validators.length));
  }

  leader(): Running {
    const [leader] = this.leaders;
    if (leader) return leader;
    throw new RpcError(ErrorCode.unavailable, "no running node has the last block. Restart one that has.");
  }

  async start(): Promise<void> {
    await Promise.all(this.members.map((member) => this.#start(member)));
    await this.setFaults();
  }

  faultsOf(member: Member): NodeFaults {
    const status = { mining: this.mining, reverts: this.reverts, faults: this.faults };
    const peerIds = this.members.map(({ peerId }) => peerId);
    return faultsOfNode(this.members.indexOf(member), peerIds, status);
  }

  /** Tells every node, and waits until those that may reach each other do. */
  async setFaults(faults = this.faults): Promise<Faults> {
    this.faults = faults;
    this.wake();
    // A node that does not answer is about to be reported dead.
    await Promise.allSettled(this.members.map((member) => member.running?.node.setFaults(this.faultsOf(member))));
    for (const group of this.groups)
      await meshFormed(group.flatMap((node) => this.members[node].running?.client ?? []));
    return faults;
  }

  permit(permit: Permit): void {
    this.#lastPermit = permit;
    for (const { node } of this.alive) node.permit(permit).catch(() => {});
  }

  mineUntil(height: number): void {
    this.permit({ ...this.#lastPermit, mineUntil: height });
  }

  async stopNode(node: number): Promise<Faults> {
    checkIndex("node", node, this.members.length);
    await this.members[node].stop();
    return this.setFaults(withStopped(this.faults, node, true));
  }

  async restartNode(node: number): Promise<Faults> {
    await this.stopNode(node);
    await this.#start(this.members[node]);
    return this.setFaults(withStopped(this.faults, node, false));
  }

  async addFollower(): Promise<Faults["followers"][number]> {
    const { faults, members } = this;
    if (faults.followers.length >= MAX_FOLLOWERS) {
      const message = `a devnet runs ${MAX_FOLLOWERS} followers. Use softbid node for more.`;
      throw new RpcError(ErrorCode.limitExceeded, message);
    }
    const node = members.length;
    const dir = followerDirOf(this.#plan.dir, node);
    // One that a killed devnet left behind may hold blocks that were reverted since.
    rmSync(dir, { recursive: true, force: true });
    const member = new Member({
      ...this.#plan.nodes[0],
      dir,
      genesis: pathsIn(this.#plan.dir).genesis,
      listen: `/ip4/127.0.0.1/tcp/${(await freePorts(1))[0]}`,
      peers: members.map(({ addresses }) => addresses.p2p),
      rpcPort: 0,
    });
    members.push(member);
    this.faults = withNode(faults, node);
    await this.#start(member).catch((error) => {
      members.pop();
      this.faults = faults;
      throw error;
    });
    const follower = { node, rpc: member.addresses.rpc };
    await this.setFaults({ ...this.faults, followers: [...faults.followers, follower] });
    return follower;
  }

  /** Checks the condition after each block, start, death or `wake`. False if the time runs out first. */
  until(condition: () => boolean, patienceMs?: number): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (isMet: boolean) => {
        clearTimeout(timer);
        this.#waiters.delete(check);
        resolve(isMet);
      };
      const timer = patienceMs === undefined ? undefined : setTimeout(end, patienceMs, false);
      const check = () => condition() && end(true);
      this.#waiters.add(check);
      check();
    });
  }

  wake(): void {
    for (const check of this.#waiters) check();
  }

  async stop(): Promise<void> {
    this.removeAllListeners();
    await Promise.all(this.members.map((member) => member.stop()));
    this.wake();
    for (const { dir } of this.members.slice(this.validators)) rmSync(dir, { recursive: true, force: true });
  }

  async #start(member: Member): Promise<void> {
    const launched = this.#launch(member.dir, {
      control: (name, params) => this.#control(name, params, this.members.indexOf(member)),
      seeBlock: async (block) => this.#seeBlock(member, block),
      seeBid: async () => void this.emit("bid"),
    });
    await member.start(launched, this.faultsOf(member), (cause) => {
      this.emit("death", member.dir, cause);
      this.wake();
    });
    this.height = Math.max(this.height, member.height);
    this.permit(this.#lastPermit);
    this.wake();
  }

  #seeBlock(member: Member, block: BlockSummary): void {
    member.height = block.height;
    if (block.height > this.height) {
      this.height = block.height;
      this.emit("block", block);
    }
    this.wake();
  }
}
