/** The validators, and the changes that they are voting on or making. */
import { isDeepStrictEqual } from "node:util";
import {
  type Act,
  awaitedIn,
  type Chain,
  type ChangeVote,
  isInGoodStanding,
  type Motion,
  motionHash,
  paramsToJson,
  refundHeightOf,
  SET_CHANGE,
  SETTING_NAMES,
  setChangeOf,
  slotOf,
  stakeAddressOf,
  type Validator,
} from "@softbid/chain";
import type { KeyGenerationView, MotionView, ValidatorView } from "@softbid/client/rpc";
import { formatAddress, type Hex, toHex } from "@softbid/crypto";
import type { History } from "./history.ts";
import { oncePer } from "./once-per.ts";

function standingOf({ rules, state, validators }: Chain, index: number): ValidatorView["standing"] {
  const standing = state.ledger.validators[index];
  if (!standing) return "joining";
  if (!validators.member(index)) return "left";
  if (isInGoodStanding(rules, standing)) return "good";
  return standing.doubleSigned ? "double-signed" : "low-stake";
}

function stateOf(chain: Chain, { index, address, publicKey, stakeAddress, card }: Validator) {
  const { rules, state, accounts } = chain;
  const standing = standingOf(chain, index);
  return {
    index,
    address: formatAddress(address),
    publicKey,
    stakeAddress: rules.version.takesChanges ? formatAddress(stakeAddress) : null,
    peerAddress: card?.peerAddress ?? null,
    stake: `${state.ledger.validators[index]?.stake ?? accounts.fundsOf(stakeAddress).balance}`,
    balance: `${accounts.fundsOf(address).balance}`,
    standing,
    refundHeight: standing === "left" ? (refundHeightOf(chain, index) ?? null) : null,
  };
}

/** Everyone who is, was or is about to be one, by index. */
export async function validatorViews(chain: Chain, history: History): Promise<ValidatorView[]> {
  const { roster, nextValidators } = chain;
  const joiners = nextValidators.filter(({ index }) => index >= roster.length);
  const states = [...roster, ...joiners].map((validator) => stateOf(chain, validator));
  const height = await history.durableHeight();
  const [slashes, attendance] = await Promise.all([history.slashTally.upTo(height), history.missedTurns.upTo(height)]);
  return states.map((state) => {
    const { count = 0, amount = 0n } = slashes.get(state.index) ?? {};
    const { missedTurns = 0, absent = false } = attendance.get(state.index) ?? {};
    return { ...state, missedTurns, absent: absent && state.standing === "good", slashes: count, slashed: `${amount}` };
  });
}

function effectOf({ validators, rules }: Chain, motion: Motion): Pick<MotionView, "add" | "remove" | "set"> {
  if (motion.type === "params") {
    const [now, then] = [rules.params, { ...rules.params, ...motion.settings }].map(paramsToJson);
    const changed = SETTING_NAMES.filter((name) => !isDeepStrictEqual(now[name], then[name]));
    return { add: [], remove: [], set: Object.fromEntries(changed.map((name) => [name, then[name]])) };
  }
  const add = motion.add.map(({ publicKey, peerAddress }) => ({
    publicKey,
    stakeAddress: formatAddress(stakeAddressOf(publicKey)),
    peerAddress,
  }));
  const remove = validators.members.map(({ index }) => index).filter((index) => !motion.keep.includes(index));
  return { add, remove, set: {} };
}

/** A vote that waits for a block takes the place of the one that it will replace. */
export function motionViews(chain: Chain, waiting: readonly Act[]): MotionView[] {
  const counted = chain.governance.votes;
  const latest = new Map([...counted, ...waiting.filter((act) => act.type === "vote")].map((v) => [slotOf(v), v]));
  const byMotion = new Map<string, ChangeVote[]>();
  for (const vote of [...latest.values()].sort((a, b) => a.validator - b.validator)) {
    const id = motionHash(vote.motion);
    byMotion.set(id, [...(byMotion.get(id) ?? []), vote]);
  }
  return Array.from(byMotion, ([id, votes]) => ({
    id,
    type: votes[0].motion.type,
    ...effectOf(chain, votes[0].motion),
    votes: votes.map((vote) => ({ validator: vote.validator, expiry: vote.expiry, pending: !counted.includes(vote) })),
    quorum: chain.validators.quorum,
  }));
}

export function keyGenerationView(chain: Chain): KeyGenerationView | null {
  const awaited = awaitedIn(chain);
  if (!awaited) return null;
  const { step, validators: waitingFor, lapsesAfter } = awaited;
  const members = chain.nextValidators.map(({ index }) => index);
  return { attempt: chain.governance.attempts, members, step, waitingFor, lapsesAfter };
}

/** A deposit may hang on these, so each is read from the disk only once. */
const provedIn = oncePer((_: History) => new Map<number, Hex>());

export async function setChanges(chain: Chain, history: History, from: number, limit: number): Promise<Hex[]> {
  const lastHeights = chain.governance.handovers.slice(from, from + limit).map((handover) => handover.from - 1);
  await history.durableHeight();
  const proved = provedIn(history);
  for (const height of lastHeights.filter((height) => !proved.has(height))) {
    const { header, certificate } = await history.store.certifiedHeader(height);
    proved.set(height, toHex(SET_CHANGE.encode(setChangeOf(chain, { block: { header }, certificate }))));
  }
  return lastHeights.map((height) => proved.get(height) as Hex);
}
