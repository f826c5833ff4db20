import {
  awaitedIn,
  type Chain,
  type ChangeVote,
  type FinalBlock,
  type Motion,
  motionFault,
  motionHash,
  motionToChangeSet,
  motionToSetParams,
  signAct,
} from "@softbid/chain";
import type { Agenda } from "../changes.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import { amendmentOf } from "../params.ts";
import type { Random } from "../random.ts";
import type { World } from "../world.ts";

/** Enough to settle an auction that was packed before a change, and one that was packed after it. */
const BLOCKS_AFTER_CHANGE = 3;
const LASTING_VOTE_BLOCKS = 100;

interface Poll {
  readonly changes: number;
  readonly motion: Motion;
  /** Some vote for this first, and then think better of it. */
  readonly rival: Motion;
}

/** The people who run the validators. They agree on one motion at a time, and each votes through its own node. */
export class Operators implements Observer {
  readonly #world: World;
  readonly #random: Random;
  readonly #untilMs: number;
  readonly #motions: Motion["type"][];
  readonly #abstainers = new Map<Machine, boolean>();
  #outwaitsSilence: boolean;
  #retries = 1;
  #poll: Poll | undefined;

  constructor(world: World, { motions, outwaitsSilence }: Agenda, untilMs: number) {
    this.#world = world;
    this.#random = world.random("operators");
    this.#untilMs = untilMs;
    this.#motions = [...motions];
    this.#outwaitsSilence = outwaitsSilence;
  }

  /** What the run must still wait for, if anything. */
  get unfinished(): string | undefined {
    const world = this.#world;
    const { height, governance } = world.head;
    if (this.#poll) return `a motion on the ${this.#poll.motion.type} has ${governance.votes.length} votes`;
    const { step, validators = [] } = awaitedIn(world.head) ?? {};
    const awaited = validators.filter((index) => this.#outwaitsSilence || world.isHonest(index));
    if (awaited.length > 0) return `the key generation waits for ${awaited.join(", ")} to ${step}`;
    const changes = [...governance.handovers, ...governance.amendments];
    return changes.some(({ from }) => height < from - 1 + BLOCKS_AFTER_CHANGE) ? "a change is fresh" : undefined;
  }

  started(machine: Machine): void {
    this.saved(machine);
  }

  saved(machine: Machine): void {
    if (this.#poll || this.#motions.length > 0)
      this.#world.time.after(this.#random.between(0, 100), () => this.#vote(machine));
  }

  extended({ block }: FinalBlock): void {
    const { changes, lapse } = this.#world.head.governance;
    if (this.#poll && changes > this.#poll.changes) this.#poll = undefined;
    if (lapse?.height !== block.header.height) return;
    if (lapse.silent.length > 0) this.#outwaitsSilence = false;
    if (this.#retries-- > 0) this.#motions.unshift("validators");
  }

  #vote(machine: Machine): void {
    const random = this.#random;
    const { replica, role, index, secretKey } = machine;
    const poll = this.#poll ?? this.#openPoll();
    if (!poll || !replica || !secretKey || index === undefined) return;
    const { chain, mempool } = replica;
    if (!this.#abstainers.has(machine)) this.#abstainers.set(machine, !role.isHonest && random.chance(0.5));
    if (this.#abstainers.get(machine) || chain.governance.changes !== poll.changes) return;
    if (!chain.validators.member(index) || chain.governance.keyGeneration?.isVoted) return;

    const last = [...chain.governance.votes, ...mempool.acts.all()].findLast(
      (act): act is ChangeVote =>
        act.type === "vote" && act.validator === index && act.motion.type === poll.motion.type,
    );
    if (last && motionHash(last.motion) === motionHash(poll.motion)) return;
    const isCareless = this.#world.time.nowMs() < this.#untilMs && !last && random.chance(0.2);
    const motion = isCareless && random.chance(0.5) ? poll.rival : poll.motion;
    const blocks = isCareless && motion === poll.motion ? random.integer(1, 2) : LASTING_VOTE_BLOCKS;
    const expiry = Math.max(chain.height + blocks, (last?.expiry ?? 0) + 1);
    const vote = { type: "vote", validator: index, changes: poll.changes, expiry, motion } as const;
    const fault = replica.acts.submit(signAct(chain, vote, secretKey));
    this.#world.trace?.(`${machine.name} votes on the ${motion.type} until ${expiry}: ${fault ?? "taken"}`);
    if (last && !fault) this.#world.count("vote replaced");
  }

  #openPoll(): Poll | undefined {
    const { head, time } = this.#world;
    const [type] = this.#motions;
    if (!type || time.nowMs() >= this.#untilMs || head.governance.keyGeneration?.isVoted) return undefined;
    if (!this.#random.chance(0.3)) return undefined;
    this.#motions.shift();
    const [motion, rival] = [0, 1].map(() => (type === "params" ? this.#newParams(head) : this.#newSet(head)));
    this.#poll = { changes: head.governance.changes, motion, rival };
    return this.#poll;
  }

  #newParams(chain: Chain): Motion {
    const motion = motionToSetParams(chain.rules.params, amendmentOf(this.#random, chain.rules.params));
    return motionFault(chain, motion) ? this.#newParams(chain) : motion;
  }

  /** Any set in which at most f cheat. It may be the same one with a new key, or have none of the old members. */
  #newSet(chain: Chain): Motion {
    const world = this.#world;
    const random = this.#random;
    const members = chain.validators.members.map(({ index }) => index);
    const outsiders = world.candidates.filter((card) => !chain.roster.some((it) => it.publicKey === card.publicKey));
    const add = random.some(outsiders, 0.8);
    const share = random.pick([0, 0.15, 0.3, 0.8]);
    const cheatsShare = add.some(({ publicKey }) => world.faultyKeys.has(publicKey)) ? 1 : 0.35;
    const remove = members.filter((index) => random.chance(world.isHonest(index) ? share : cheatsShare));
    const next = [...chain.validators.members.filter(({ index }) => !remove.includes(index)), ...add];
    const faulty = next.filter(({ publicKey }) => world.faultyKeys.has(publicKey)).length;
    return next.length > 3 * faulty ? motionToChangeSet(members, { add, remove }) : this.#newSet(chain);
  }
}
