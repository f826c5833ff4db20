import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import {
  ACT,
  InvalidInputError,
  MAX_VALIDATORS,
  type Motion,
  motionHash,
  motionToChangeSet,
  motionToSetParams,
  paramsSchema,
  quorumOf,
  settingsOf,
  signAct,
  stakeAddressOf,
} from "@softbid/chain";
import type { DevnetMethods, StatusView } from "@softbid/client/rpc";
import { toHex } from "@softbid/crypto";
import { readCard, signingKeyIn } from "@softbid/node/operator";
import { pathsIn } from "@softbid/node/setup";
import { refuseToForfeit, setBalance, unavailable } from "./balances.ts";
import { type Cluster, NO_QUORUM } from "./cluster.ts";
import type { Member, Running } from "./member.ts";
import type { Scheduler } from "./scheduler.ts";

const MAX_WAITING = 64;
const VOTE_BLOCKS = 50;
/** For a block, beyond the block time, and for a new node to get any further. */
const PATIENCE_MS = 60_000;
/** For a step of a key generation. After that blocks come without it, and the attempt lapses in the end. */
const STEP_PATIENCE_MS = 10_000;
const POLL_MS = 10;

/** The first block that the change holds for. */
type InForce = { readonly height: number };

/** Changes the set and the parameters as the validators' operators would: by votes, which it signs with their keys. */
export class Changes {
  readonly #cluster: Cluster;
  readonly #scheduler: Scheduler;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  /** As they were when the present change began. */
  #reverts: Cluster["reverts"] | undefined;

  constructor(cluster: Cluster, scheduler: Scheduler) {
    this.#cluster = cluster;
    this.#scheduler = scheduler;
  }

  addValidator(): Promise<DevnetMethods["addValidator"]["result"]> {
    return this.#inTurn(async () => {
      const cluster = this.#cluster;
      const { validators, params } = cluster.regime;
      if (!params.grants) {
        throw new InvalidInputError("this chain's genesis does not let a devnet fund a stake. Use softbid vote add.");
      }
      if (validators.length >= MAX_VALIDATORS) {
        throw new InvalidInputError(`a chain has up to ${MAX_VALIDATORS} validators. Remove one first.`);
      }
      this.#refuseIfAbsent(validators);
      const joiner = await this.#scheduler.betweenTurns(() => this.#candidate());
      const card = await readCard(pathsIn(joiner.dir).card);
      await setBalance({ address: stakeAddressOf(card.publicKey), balance: params.stake }, cluster, this.#scheduler);
      await this.#awaitLevel(joiner);
      const { height } = await this.#pass(motionToChangeSet(validators, { add: [card] }));
      const node = cluster.members.indexOf(joiner);
      return { validator: cluster.indexOf(joiner), node, rpc: joiner.addresses.rpc, height };
    });
  }

  removeValidators(remove: readonly number[]): Promise<InForce> {
    return this.#inTurn(() => {
      const { validators } = this.#cluster.regime;
      const motion = motionToChangeSet(validators, { remove });
      this.#refuseIfAbsent(validators.filter((index) => !remove.includes(index)));
      return this.#pass(motion);
    });
  }

  setParams(input: unknown): Promise<InForce> {
    return this.#inTurn(async () => {
      const { regime, height } = this.#cluster;
      const motion = motionToSetParams(regime.params, input);
      const isSoAlready = motionHash(motion) === motionHash({ type: "params", settings: settingsOf(regime.params) });
      return isSoAlready ? { height: height + 1 } : this.#pass(motion);
    });
  }

  /** The chain makes one change at a time. */
  async #inTurn<T>(change: () => Promise<T>): Promise<T> {
    const cluster = this.#cluster;
    const { version, rulesVersion } = cluster.rules;
    if (!version.takesChanges) {
      const cause = `this chain follows rules version ${rulesVersion}, whose validators and parameters are fixed`;
      throw new InvalidInputError(`${cause}. Start a new chain.`);
    }
    if (this.#waiting >= MAX_WAITING) throw unavailable(`${MAX_WAITING} changes wait already. Let them finish.`);
    this.#waiting++;
    const done = this.#queue.then(async () => {
      this.#reverts = cluster.reverts;
      // A restart, or votes cast by hand, may have left one under way.
      await this.#mineUntil(({ keyGeneration }) => !keyGeneration);
      return change();
    });
    this.#queue = done.catch(() => {}).then(() => this.#waiting--);
    return done;
  }

  #refuseIfAbsent(next: readonly number[]): void {
    const { validators, majority } = this.#cluster;
    const indices = validators.filter((node) => !majority.includes(node)).map((node) => this.#cluster.indexOf(node));
    const absent = indices.filter((index) => next.includes(index));
    if (absent.length === 0) return;
    throw unavailable(
      `every member of the next set must help make its key, and these are stopped or cut off: ${absent.join(", ")}. ` +
        "Restart or heal them, or remove them all in one change.",
    );
  }

  /** A revert or a lapse leaves a node that was never voted in, and that one will do. */
  async #candidate(): Promise<Member> {
    const cluster = this.#cluster;
    const isSpare = (member: Member) => cluster.indexOf(member) < 0 && existsSync(pathsIn(member.dir).card);
    const candidate = cluster.majority.find(isSpare);
    if (candidate) return candidate;
    if (cluster.faults.partition[0]?.every((node) => !cluster.majority.includes(cluster.members[node]))) {
      throw unavailable("a new node joins the first group of the partition, which makes no blocks. Heal it first.");
    }
    return cluster.addCandidate();
  }

  /** A joiner confirms only once it has caught up, which may take longer than a key generation waits. */
  async #awaitLevel({ running, dir }: Member): Promise<void> {
    const target = this.#cluster.height;
    let [progress, sinceMs] = ["", 0];
    for (; ; await sleep(5 * POLL_MS)) {
      this.#refuseIfStuck();
      const status = await running?.client.call("status");
      // Behind a lone validator, CometBFT may never draw level until the chain has to wait for it.
      const isReady = status?.notVoting === null || (await running?.node.isEngineReady());
      if (status && status.height >= target && isReady) return;
      const now = `${Math.min(status?.height ?? 0, target)} ${status?.notVoting?.match(/\d+/)}`;
      if (now !== progress) [progress, sinceMs] = [now, performance.now()];
      if (performance.now() - sinceMs < PATIENCE_MS) continue;
      throw unavailable(`the new node does not catch up. Run softbid status --dir ${dir} to see why.`);
    }
  }

  async #pass(motion: Motion): Promise<InForce> {
    const cluster = this.#cluster;
    if (cluster.mining === "manual") await refuseToForfeit(cluster, "a change");
    const before = await this.#scheduler.betweenTurns(() => this.#vote(motion));
    const { lapse, setHash, params, height } = await this.#mineUntil(({ height, motionsPassed, keyGeneration }) =>
      motionsPassed > before.motionsPassed ? !keyGeneration : height > before.height + VOTE_BLOCKS,
    );
    if (motion.type === "validators" && lapse && lapse.height > before.height) {
      const cause = lapse.silent.length > 0 ? `nothing came from validator ${lapse.silent.join(", ")}` : "one objected";
      throw unavailable(`the set is as it was, since its key generation lapsed: ${cause}. Mend that, and try again.`);
    }
    const isInForce =
      motion.type === "params"
        ? motionHash(motion) === motionHash({ type: "params", settings: settingsOf(paramsSchema.parse(params)) })
        : setHash !== before.setHash;
    if (!isInForce) throw unavailable("the votes expired, or another motion passed first. Try again.");
    // The old set may be needed until the new one has made a block.
    const last = motion.type === "validators" ? height + 1 : height;
    await this.#mineUntil((status) => status.height >= last);
    await cluster.until(() => cluster.majority.every((node) => node.height >= last), STEP_PATIENCE_MS);
    return { height: height + 1 };
  }

  /** Gives the status that the votes were cast at. */
  async #vote(motion: Motion): Promise<StatusView> {
    const cluster = this.#cluster;
    const { client } = this.#witness();
    const [status, open] = await Promise.all([client.call("status"), client.call("votes")]);
    // Only a later expiry replaces an open vote.
    const expiries = open.flatMap(({ votes }) => votes.map(({ expiry }) => expiry + 1));
    const ballot = {
      changes: status.motionsPassed,
      expiry: Math.max(status.height + VOTE_BLOCKS, ...expiries),
      motion,
    };
    const voters = cluster.majority.filter((node) => cluster.validators.includes(node));
    for (const voter of voters.slice(0, quorumOf(status.validators))) {
      const vote = { type: "vote", validator: cluster.indexOf(voter), ...ballot } as const;
      await client.call("vote", { vote: toHex(ACT.encode(signAct(cluster.rules, vote, signingKeyIn(voter.dir)))) });
    }
    return status;
  }

  async #mineUntil(isDone: (status: StatusView) => boolean): Promise<StatusView> {
    const cluster = this.#cluster;
    for (;;) {
      const status = await this.#witness().client.call("status");
      if (isDone(status)) return status;
      if (cluster.mining !== "timed") await this.#awaitActs(status);
      if (cluster.mining === "manual") await refuseToForfeit(cluster, "the change is under way, and");
      await this.#scheduler.betweenTurns(async () => {
        this.#refuseIfStuck();
        cluster.mineUntil(status.height + 1);
      });
      const isOver = () => cluster.height > status.height || !cluster.hasQuorum || cluster.reverts !== this.#reverts;
      if (await cluster.until(isOver, status.params.blockTimeMs + PATIENCE_MS)) continue;
      throw unavailable("no block came in time. Run softbid status to see why.");
    }
  }

  /** A block that is made on request waits for what it should carry, so that a change always takes as many. */
  async #awaitActs({ keyGeneration }: StatusView): Promise<void> {
    const cluster = this.#cluster;
    const awaited = keyGeneration?.waitingFor ?? (await this.#witness().node.listActors());
    const deadlineMs = Math.min(keyGeneration?.lapsesAfter.timeMs ?? Infinity, Date.now() + STEP_PATIENCE_MS);
    for (const miner of cluster.majority.filter((node) => cluster.validators.includes(node))) {
      for (; awaited.length > 0 && Date.now() < deadlineMs; await sleep(POLL_MS)) {
        const actors = (await miner.running?.node.listActors().catch(() => undefined)) ?? awaited;
        if (awaited.every((index) => actors.includes(index))) break;
      }
    }
  }

  #refuseIfStuck(): void {
    const { reverts, hasQuorum } = this.#cluster;
    if (reverts !== this.#reverts) throw unavailable("the devnet was reverted during the change. Make it again.");
    if (!hasQuorum) throw unavailable(NO_QUORUM);
  }

  #witness(): Running {
    this.#refuseIfStuck();
    const highest = this.#cluster.majority.reduce((best, node) => (node.height > best.height ? node : best));
    return highest.running as Running;
  }
}
