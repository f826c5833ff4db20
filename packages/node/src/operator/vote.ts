import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import {
  ACT,
  type Card,
  type ChainIdentity,
  type ChangeVote,
  type Motion,
  motionHash,
  motionToChangeSet,
  motionToSetParams,
  paramsSchema,
  settingsOf,
  signAct,
} from "@softbid/chain";
import {
  type Caller,
  type MotionView,
  type StatusView,
  type ValidatorView,
  validatorsNamed,
} from "@softbid/client/rpc";
import { type Hex, toHex } from "@softbid/crypto";
import { pathsIn } from "../folder/layout.ts";
import { readSecrets } from "../folder/node-folder.ts";

/** Over a day at the usual pace. */
export const DEFAULT_VOTE_BLOCKS = 100_000;
const LAST_HEIGHT = 0xffff_ffff;
/** Long enough to sit out the turns of a few dead validators. */
const PATIENCE_MS = 20_000;
const POLL_MS = 100;

export type Change = { readonly add?: readonly Card[]; readonly remove?: readonly number[] } | { readonly set: object };

export interface VoteOutcome {
  readonly validator: number;
  /** A vote is `pending` until a block carries it. */
  readonly state: "pending" | "counted" | "passed";
  /** Null if the others had passed the change already, and nothing was sent. */
  readonly expiry: number | null;
  /** While it is open. */
  readonly motion: MotionView | null;
}

interface Scene {
  readonly status: StatusView;
  readonly validators: readonly ValidatorView[];
  readonly motions: readonly MotionView[];
}

export function signingKeyIn(dir: string): Hex {
  const secretKey = existsSync(pathsIn(dir).secrets) ? readSecrets(dir).secretKey : undefined;
  if (secretKey) return secretKey;
  throw new Error(`${dir} holds no validator's key, and only validators vote. Give --dir a validator's own folder.`);
}

/** Of one moment, as far as a vote can tell. */
async function lookAt(node: Caller): Promise<Scene> {
  for (;;) {
    const before = await node.call("status");
    const [validators, motions] = await Promise.all([node.call("validators"), node.call("votes")]);
    const status = await node.call("status");
    if (status.motionsPassed === before.motionsPassed && status.setHash === before.setHash) {
      return { status, validators, motions };
    }
  }
}

const isMember = ({ standing }: ValidatorView) => standing !== "joining" && standing !== "left";

function motionFor(change: Change, { status, validators }: Scene): Motion {
  if ("set" in change) return motionToSetParams(paramsSchema.parse(status.params), change.set);
  const members = validators.filter(isMember).map(({ index }) => index);
  return motionToChangeSet(members, change);
}

/** All of it, since what the change leaves as it is comes from the node. */
function spelledOut(motion: Motion): string {
  if (motion.type === "validators") {
    const kept = motion.keep.length > 0 ? validatorsNamed(motion.keep) : "no validator";
    return [`keep only ${kept}`, ...motion.add.map(({ publicKey }) => `add ${publicKey}`)].join(", and ");
  }
  const json = (value: object) => JSON.stringify(value, (_, each) => (typeof each === "bigint" ? `${each}` : each));
  const settings = Object.entries(motion.settings);
  return settings.map(([name, value]) => `${name}=${typeof value === "object" ? json(value) : value}`).join(" ");
}

/** Whoever votes after a quorum has is late, and not wrong. */
function hasPassed({ genesis }: ChainIdentity, change: Change, scene: Scene): boolean {
  const { status, validators } = scene;
  if ("set" in change) {
    const now = { type: "params", settings: settingsOf(paramsSchema.parse(status.params)) } as const;
    return status.motionsPassed > 0 && motionHash(motionFor(change, scene)) === motionHash(now);
  }
  const { add = [], remove = [] } = change;
  const next = status.keyGeneration?.members ?? validators.filter(isMember).map(({ index }) => index);
  const joined = validators.filter(({ index }) => index >= genesis.validators.length && next.includes(index));
  return (
    add.every((card) => joined.some(({ publicKey }) => publicKey === card.publicKey)) &&
    remove.every((index) => index < validators.length && !next.includes(index))
  );
}

/** Signs a vote, hands it to a node, and waits for a block to carry it, unless none is coming. */
export async function castVote(
  node: Caller,
  chain: ChainIdentity,
  secretKey: Hex,
  change: Change,
  lastsBlocks = DEFAULT_VOTE_BLOCKS,
  onSigning?: (motion: string) => void,
): Promise<VoteOutcome> {
  const scene = await lookAt(node);
  const { height, motionsPassed, catchingUp } = scene.status;
  if (catchingUp) throw new Error("the node is catching up, and may not know the present set. Vote once it has.");
  const publicKey = chain.signatures.publicKeyOf(secretKey);
  const voter = scene.validators.find((validator) => validator.publicKey === publicKey);
  if (!voter) throw new Error("this key is not a validator's, and only validators vote. Ask them to vote its card in.");
  const validator = voter.index;
  const late = { validator, state: "passed", expiry: null, motion: null } as const;
  if (hasPassed(chain, change, scene)) return late;
  if (!isMember(voter)) {
    const state = voter.standing === "left" ? "has left" : "is still joining";
    throw new Error(`validator ${validator} ${state}, and only members of the set vote. Ask one of those.`);
  }

  const motion = motionFor(change, scene);
  // Only a later expiry replaces this validator's open vote.
  const open = scene.motions.flatMap(({ type, votes }) => (type === motion.type ? votes : []));
  const replaced = open.find((vote) => vote.validator === validator)?.expiry ?? 0;
  const expiry = Math.min(Math.max(height + lastsBlocks, replaced + 1), LAST_HEIGHT);
  onSigning?.(spelledOut(motion));
  const vote = signAct(chain, { type: "vote", validator, changes: motionsPassed, expiry, motion }, secretKey);
  try {
    await node.call("vote", { vote: toHex(ACT.encode(vote)) });
  } catch (refusal) {
    if (hasPassed(chain, change, await lookAt(node))) return late;
    throw refusal;
  }
  return awaitCount(node, vote, (later) => hasPassed(chain, change, later));
}

async function awaitCount(node: Caller, vote: ChangeVote, isOver: (scene: Scene) => boolean): Promise<VoteOutcome> {
  const { validator, expiry } = vote;
  for (const deadlineMs = performance.now() + PATIENCE_MS; ; await sleep(POLL_MS)) {
    const scene = await lookAt(node);
    if (isOver(scene)) return { validator, state: "passed", expiry, motion: null };
    const motion = scene.motions.find(({ id }) => id === motionHash(vote.motion));
    const own = motion?.votes.find((open) => open.validator === validator);
    if (!motion || !own) {
      throw new Error("the vote is over, and its change is not made. See softbid status for a lapse, and vote again.");
    }
    const { manual, devnet } = scene.status;
    const isStill = (manual && devnet?.mining !== "auto") || performance.now() > deadlineMs;
    if (!own.pending || isStill) return { validator, state: own.pending ? "pending" : "counted", expiry, motion };
  }
}
