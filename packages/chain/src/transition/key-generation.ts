/** Pedersen's key generation, as far as blocks see it: every member deals, every member confirms, and the set takes over. */
import type { KeyGenerationScheme } from "@softbid/crypto";
import type { KeyGenerationAct } from "../types/act.ts";
import type { Governance, KeyGeneration, Lapse, Moment } from "../types/governance.ts";
import type { Lineup } from "../types/motion.ts";
import type { Chain } from "./chain.ts";

/** A step lasts for the longest of these, so that neither miners nor fast blocks can starve a member. */
const STEP = { rotations: 2, blocks: 20, ms: 10_000 };

export interface Waiting {
  readonly step: "deal" | "confirm";
  readonly validators: readonly number[];
  /** The attempt lapses with the first block that has reached both. */
  readonly lapsesAfter: Moment;
}

export function beginKeyGeneration(governance: Governance, lineup: Lineup, isVoted: boolean, now: Moment): Governance {
  const attempt = governance.attempts + 1;
  const { keep, add } = lineup;
  const keyGeneration = { attempt, isVoted, keep, add, stepBegan: now, dealings: [], commitments: [], confirmed: [] };
  return { ...governance, attempts: attempt, keyGeneration };
}

/** Whom a key generation is waiting for. */
export function awaitedIn(chain: Chain, running = chain.governance.keyGeneration): Waiting | undefined {
  if (!running) return undefined;
  const { dealings, confirmed, stepBegan } = running;
  const members = chain.nextValidators.map(({ index }) => index);
  const step = dealings.length < members.length ? "deal" : "confirm";
  const done = step === "deal" ? dealings.map(({ validator }) => validator) : confirmed;
  const blocks = Math.max(STEP.blocks, STEP.rotations * Math.max(members.length, chain.validators.members.length));
  return {
    step,
    validators: members.filter((index) => !done.includes(index)),
    lapsesAfter: { height: stepBegan.height + blocks, timeMs: stepBegan.timeMs + STEP.ms },
  };
}

/** Takes one block's acts. */
export function advanceKeyGeneration(chain: Chain, acts: readonly KeyGenerationAct[], now: Moment): Governance {
  const { governance, rules } = chain;
  if (!governance.keyGeneration) return governance;
  const members = chain.nextValidators.map(({ index }) => index);
  const { running, objections } = withActs(rules.beacon, governance.keyGeneration, acts);
  const lapsed = (why: Pick<Lapse, "silent" | "objections">): Governance => ({
    ...governance,
    keyGeneration: undefined,
    lapse: { attempt: running.attempt, height: now.height, ...why },
  });

  if (objections.length > 0) return lapsed({ silent: [], objections });
  if (running.confirmed.length === members.length) return handOver(chain, running, members, now.height + 1);
  const isDealingOver = acts[0]?.type === "dealing" && running.dealings.length === members.length;
  if (isDealingOver) return { ...governance, keyGeneration: { ...running, stepBegan: now } };
  const { validators: silent, lapsesAfter } = awaitedIn(chain, running) as Waiting;
  if (now.height >= lapsesAfter.height && now.timeMs >= lapsesAfter.timeMs) return lapsed({ silent, objections });
  return acts.length > 0 ? { ...governance, keyGeneration: running } : governance;
}

function withActs(scheme: KeyGenerationScheme, before: KeyGeneration, acts: readonly KeyGenerationAct[]) {
  let running = before;
  const objections: Lapse["objections"][number][] = [];
  for (const act of acts) {
    const { validator } = act;
    if (act.type === "confirmation") running = { ...running, confirmed: [...running.confirmed, validator] };
    else if (act.type === "objection") objections.push({ validator, against: act.against });
    else {
      const commitments = scheme.addCommitments(running.commitments, act.commitments);
      if (commitments) running = { ...running, commitments, dealings: [...running.dealings, act] };
      else objections.push({ validator, against: validator });
    }
  }
  return { running, objections };
}

/** The members' keys are worked out and not taken on their word, since one false key would spoil every beacon. */
function handOver({ governance, rules }: Chain, done: KeyGeneration, members: number[], from: number): Governance {
  const { commitments, add } = done;
  const handover = {
    from,
    members,
    beaconKey: commitments[0],
    memberKeys: rules.beacon.memberKeys(commitments, members),
  };
  return {
    ...governance,
    joined: [...governance.joined, ...add],
    handovers: [...governance.handovers, handover],
    keyGeneration: undefined,
    lapse: undefined,
  };
}
