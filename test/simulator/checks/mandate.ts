import {
  type Act,
  type Block,
  type ChangeVote,
  type FinalBlock,
  followSetChanges,
  motionHash,
  type SetChange,
  type Settings,
  setChangeOf,
} from "@softbid/chain";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

const quorumAmong = ({ length }: readonly number[]) => Math.floor((2 * length) / 3) + 1;
const hashOf = (settings: Settings) => motionHash({ type: "params", settings });

/** A key generation, from the vote that began it. */
interface Attempt {
  readonly members: readonly number[];
  readonly isVoted: boolean;
  readonly done: Set<number>;
  step: "dealing" | "confirmation";
  stepBegan: { readonly height: number; readonly timeMs: number; readonly isCalm: boolean };
}

/**
 * Works out from the blocks' acts alone who may sign each height, and under which parameters. It holds the chain, every
 * certificate, every honest signature and a light client to that.
 */
export class Mandate implements Observer {
  readonly #world: World;
  readonly #calmFromMs: number;
  readonly #sets: { from: number; members: readonly number[] }[];
  readonly #setChanges: SetChange[] = [];
  /** The latest of each member on each kind of motion, since the last one passed. */
  readonly #votes = new Map<string, ChangeVote>();
  #settings: Settings;
  #attempt: Attempt | undefined;
  #counts: { changes: number; attempts: number; validators: number };

  constructor(world: World, calmFromMs: number) {
    const { validators, rules } = world.chain;
    this.#world = world;
    this.#calmFromMs = calmFromMs;
    this.#sets = [{ from: 0, members: validators.map(({ index }) => index) }];
    this.#settings = rules.params;
    this.#counts = { changes: 0, attempts: 0, validators: validators.length };
  }

  sent({ role, name, index }: Machine, message: Message): void {
    const signed = message.type === "statement" ? message.statement : message.type === "vote" && message.vote;
    if (role.isHonest && signed && signed.validator === index) this.#checkSigners(signed.height, [signed], name);
  }

  saved({ name }: Machine, { block, certificate }: FinalBlock): void {
    const { height, miner } = block.header;
    const what = `${name}'s block ${height}`;
    this.#checkSigners(height, [...certificate.votes, ...block.statements, { validator: miner }], what);
    if (Math.min(certificate.votes.length, block.statements.length) < quorumAmong(this.#membersAt(height))) {
      this.#world.fail("one set per height", `${what} lacks a quorum of its set`);
    }
  }

  extended(final: FinalBlock): void {
    const { block } = final;
    const { head, chain } = this.#world;
    const { height } = block.header;
    const members = this.#membersAt(height);
    this.#makeKey(final);
    this.#countVotes(block, members);
    if (!chain.rules.genesis.beaconKey && this.#sets.length === 1 && !this.#attempt) this.#begin(block, members, false);

    const [due, actual] = [this.#membersAt(height + 1), head.validators.members.map(({ index }) => index)];
    if (`${due}` !== `${actual}` || head.governance.handovers.length !== this.#sets.length - 1) {
      this.#world.fail("one set per height", `block ${height} hands on to [${actual}], and should to [${due}]`);
    }
    if (head.governance.changes !== this.#counts.changes || hashOf(head.rules.params) !== hashOf(this.#settings)) {
      this.#world.fail("changes by vote", `the chain after block ${height} is not what its votes made it`);
    }
  }

  #membersAt(height: number): readonly number[] {
    return (this.#sets.findLast(({ from }) => from <= height) ?? this.#sets[0]).members;
  }

  #checkSigners(height: number, signed: readonly { validator: number }[], what: string): void {
    const stranger = signed.find(({ validator }) => !this.#membersAt(height).includes(validator));
    if (stranger) this.#world.fail("one set per height", `${what}: v${stranger.validator} signs height ${height}`);
  }

  #countVotes(block: Block, members: readonly number[]): void {
    const { height } = block.header;
    for (const vote of block.acts?.filter((act) => act.type === "vote") ?? []) {
      const slot = `${vote.validator} ${vote.motion.type}`;
      const isFresh =
        vote.changes === this.#counts.changes && vote.expiry > Math.max(height - 1, this.#votes.get(slot)?.expiry ?? 0);
      if (!isFresh || !members.includes(vote.validator) || this.#attempt?.isVoted) this.#replayed(block, vote);
      this.#votes.set(slot, vote);
    }
    const open = [...this.#votes.values()].filter(({ expiry }) => expiry >= height).map(({ motion }) => motion);
    const hashes = open.map(motionHash);
    const passed = open.find((_, at) => hashes.filter((hash) => hash === hashes[at]).length >= quorumAmong(members));
    if (!passed) return;
    this.#counts.changes++;
    this.#votes.clear();
    if (passed.type === "params") this.#settings = passed.settings;
    else this.#begin(block, [...passed.keep, ...passed.add.map((_, at) => this.#counts.validators + at)], true);
  }

  #begin(block: Block, members: readonly number[], isVoted: boolean): void {
    this.#counts.attempts++;
    this.#attempt = { members, isVoted, done: new Set(), step: "dealing", stepBegan: this.#momentOf(block) };
  }

  #momentOf({ header: { height, timeMs } }: Block): Attempt["stepBegan"] {
    return { height, timeMs, isCalm: this.#world.time.nowMs() >= this.#calmFromMs };
  }

  #makeKey(final: FinalBlock): void {
    const { block } = final;
    const attempt = this.#attempt;
    const acts = block.acts?.filter((act) => act.type !== "vote") ?? [];
    for (const act of acts) {
      const step = act.type === "objection" ? "confirmation" : act.type;
      const isAwaited = attempt?.step === step && attempt.members.includes(act.validator);
      if (!isAwaited || act.attempt !== this.#counts.attempts || attempt.done.has(act.validator)) {
        this.#replayed(block, act);
      }
      if (act.type !== "objection") attempt?.done.add(act.validator);
    }
    if (!attempt || this.#hasLapsed(block, attempt) || attempt.done.size < attempt.members.length) return;
    if (attempt.step === "confirmation") this.#handOver(final, attempt.members);
    else this.#attempt = { ...attempt, done: new Set(), step: "confirmation", stepBegan: this.#momentOf(block) };
  }

  /** Only a cheat or a storm can make an attempt lapse, and it waits for the silent just as long as it must. */
  #hasLapsed({ header: { height, timeMs } }: Block, { members, done, stepBegan }: Attempt): boolean {
    const world = this.#world;
    const fail = (detail: string) => world.fail("fair lapses", `in block ${height}, ${detail}`);
    const { lapse } = world.head.governance;
    const silent = members.filter((index) => !done.has(index));
    const blocks = Math.max(20, 2 * members.length, 2 * this.#membersAt(height).length);
    const isOverdue = silent.length > 0 && height >= stepBegan.height + blocks && timeMs >= stepBegan.timeMs + 10_000;
    if (lapse?.height !== height) {
      if (isOverdue) fail("an attempt outlives its time");
      return false;
    }
    const isHonest = (index: number) => world.isHonest(index, height);
    for (const { validator, against } of lapse.objections) {
      if (isHonest(validator) && isHonest(against)) fail(`v${validator} objects to v${against}, and both are honest`);
    }
    if (lapse.objections.length === 0 && (!isOverdue || `${lapse.silent}` !== `${silent}`)) {
      fail(`an attempt lapses for the silence of [${lapse.silent}]`);
    }
    if (stepBegan.isCalm && lapse.silent.some(isHonest)) fail(`an honest one of [${lapse.silent}] was not heard`);
    this.#attempt = undefined;
    return true;
  }

  #handOver(final: FinalBlock, members: readonly number[]): void {
    const { head, chain } = this.#world;
    this.#sets.push({ from: final.block.header.height + 1, members });
    this.#counts.validators = Math.max(this.#counts.validators, ...members.map((index) => index + 1));
    this.#attempt = undefined;
    this.#setChanges.push(setChangeOf(head, final));
    const followed = followSetChanges(chain.rules, this.#setChanges).latest.members.map(({ index }) => index);
    if (`${followed}` !== `${members}`) this.#world.fail("one set per height", `a light client follows [${followed}]`);
  }

  #replayed({ header }: Block, { type, validator }: Act): void {
    this.#world.fail("no replayed act", `block ${header.height} counts a stale ${type} of v${validator}`);
  }
}
