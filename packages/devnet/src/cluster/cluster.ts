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
import {
  type Head,
  type Launch,
  type MemberOptions,
  type NodeFaults,
  type Permit,
  type Regime,
  regimeAtGenesis,
} from "../calls.ts";
import { writeCandidate } from "../folder/candidate.ts";
import { MAX_FOLLOWERS, MAX_NODES } from "../limits.ts";
import { checkIndex, faultsOfNode, NO_FAULTS, withCheat, withNode, withStopped } from "./faults.ts";
import { Member, type Running } from "./member.ts";
import { meshFormed } from "./mesh.ts";

export interface ClusterPlan {
  readonly dir: string;
  readonly rules: Rules;
  readonly engine: EngineName;
  /** Those that are or were validators, or are meant to be. */
  readonly nodes: readonly MemberOptions[];
  readonly mining: Mining;
  readonly cheats: readonly Cheat[];
}

export const NO_QUORUM = "no block can come without a quorum. Restart or heal the nodes.";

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
  /** As of that block. */
  regime: Regime;
  faults: Faults;
  reverts: DevnetStatus["reverts"] = { count: 0, heights: [] };
  readonly rules: Rules;
  readonly engine: EngineName;
  readonly mining: Mining;
  /** In the order in which they were added. */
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
    this.regime = regimeAtGenesis(plan.rules.genesis);
    this.members = plan.nodes.map((options) => new Member(options));
    this.faults = plan.cheats.reduce(withCheat, NO_FAULTS);
    this.#plan = plan;
    this.#launch = launch;
    this.#control = control;
  }

  get alive(): Running[] {
    return this.members.flatMap(({ running }) => running ?? []);
  }

  /** The nodes of the present set. */
  get validators(): Member[] {
    return this.members.filter((member) => this.regime.validators.includes(this.indexOf(member)));
  }

  /** The nodes that have the highest block, validators first. */
  get leaders(): Running[] {
    return [...new Set([...this.validators, ...this.members])].flatMap(({ running, height }) =>
      running && height >= this.height ? running : [],
    );
  }

  /** The nodes that may reach each other. */
  get groups(): Faults["partition"] {
    return this.faults.partition.length > 0 ? this.faults.partition : [[...this.members.keys()]];
  }

  /** The running nodes of the group that can make blocks. None if no group can. */
  get majority(): Member[] {
    const { validators, members, regime } = this;
    const groups = this.groups.map((group) => group.map((node) => members[node]).filter(({ running }) => running));
    const votesIn = (group: Member[]) => group.filter((member) => validators.includes(member)).length;
    return groups.find((group) => votesIn(group) >= quorumOf(regime.validators.length)) ?? [];
  }

  get hasQuorum(): boolean {
    return this.majority.length > 0;
  }

  /** Its index as a validator, or -1 if it has never been one. */
  indexOf({ publicKey = "" }: Member): number {
    return this.regime.roster.indexOf(publicKey);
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
    this.#refuseIfFull();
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
    await this.#add(member);
    const follower = { node, rpc: member.addresses.rpc };
    await this.setFaults({ ...this.faults, followers: [...faults.followers, follower] });
    return follower;
  }

  /** Starts a node that has a validator's keys, in a folder that lasts. It follows the chain until it is voted in. */
  async addCandidate(): Promise<Member> {
    this.#refuseIfFull();
    const addressesOf = (members: Member[]) => members.map(({ addresses }) => addresses.p2p);
    const lasting = addressesOf(this.members.filter(({ publicKey }) => publicKey));
    const dir = await writeCandidate(this.#plan.dir, this.rules.genesis, this.regime.roster.length, lasting);
    const member = new Member({ ...this.#plan.nodes[0], dir, peers: addressesOf(this.#followers), rpcPort: 0 });
    await this.#add(member).catch((error) => {
      rmSync(dir, { recursive: true, force: true });
      throw error;
    });
    await this.setFaults();
    return member;
  }

  /** Call when nodes have gone back. */
  recount(): void {
    this.height = 0;
    for (const { running, head } of this.members) if (running) this.#seeHead(head);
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
    for (const { dir } of this.#followers) rmSync(dir, { recursive: true, force: true });
  }

  get #followers(): Member[] {
    return this.faults.followers.map(({ node }) => this.members[node]);
  }

  #refuseIfFull(): void {
    if (this.members.length < MAX_NODES) return;
    const message = `a devnet has up to ${MAX_NODES} nodes, with those that have left the set. Start a new one.`;
    throw new RpcError(ErrorCode.limitExceeded, message);
  }

  async #add(member: Member): Promise<void> {
    const { faults, members } = this;
    this.faults = withNode(faults, members.push(member) - 1);
    await this.#start(member).catch((error) => {
      members.pop();
      this.faults = faults;
      throw error;
    });
  }

  /** Removing validator 0 must not take `mine` from the clients of the first node. */
  async #mineFor(member: Member, params: unknown): Promise<{ height: number }> {
    const miner = this.majority.find((other) => this.validators.includes(other))?.running;
    if (!miner) throw new RpcError(ErrorCode.unavailable, NO_QUORUM);
    const { reverts } = this;
    const { height } = await miner.client.call("mine", params as never);
    await this.until(() => member.height >= height || !this.majority.includes(member) || this.reverts !== reverts);
    return { height };
  }

  async #start(member: Member): Promise<void> {
    const launched = this.#launch(member.dir, {
      control: (name, params) => this.#control(name, params, this.members.indexOf(member)),
      mine: (params) => this.#mineFor(member, params),
      seeBlock: async (block, regime) => this.#seeBlock(member, block, regime),
      seeBid: async () => void this.emit("bid"),
    });
    await member.start(launched, this.faultsOf(member), (cause) => {
      this.emit("death", member.dir, cause);
      this.wake();
    });
    this.#seeHead(member.head);
    this.permit(this.#lastPermit);
    this.wake();
  }

  #seeHead(head: Head | undefined): void {
    if (!head || head.height < this.height) return;
    this.height = head.height;
    this.regime = head.regime;
  }

  #seeBlock(member: Member, block: BlockSummary, regime: Regime): void {
    member.head = { height: block.height, regime };
    if (block.height > this.height) {
      this.#seeHead(member.head);
      this.emit("block", block);
    }
    this.wake();
  }
}
