import { formatAddress } from "@softbid/crypto";
import { isAscending } from "../encoding/order.ts";
import { InvalidInputError, validate } from "../encoding/validate.ts";
import type { Chain } from "../transition/chain.ts";
import { awaitedIn } from "../transition/key-generation.ts";
import { rulesUnder } from "../transition/timeline.ts";
import { type Act, actDigest, type ChangeVote, type KeyGenerationAct, slotOf } from "../types/act.ts";
import { isSoundCard, sharesKeys, stakeAddressOf } from "../types/card.ts";
import { MAX_CHANGES, MAX_VALIDATORS, MAX_VALIDATORS_EVER } from "../types/limits.ts";
import { type Lineup, type Motion, motionHash, type Settings } from "../types/motion.ts";
import { paramsSchema } from "../types/params.ts";
import { quorumOf } from "../types/validators.ts";
import { checkParams, hasEscrow } from "../versions/genesis.ts";
import { paramsUnder } from "../versions/motions.ts";

export const UNSIGNED_ACT = "it is not signed by that validator. Sign with its key, for this chain's genesis hash.";

/** The cause and the remedy, if the next block cannot carry this act. */
export function actFault(chain: Chain, act: Act): string | undefined {
  const untimely = timingFault(chain, act);
  if (untimely) return untimely;
  const signers = act.type === "vote" ? chain.validators.members : chain.nextValidators;
  const publicKey = signers.find(({ index }) => index === act.validator)?.publicKey ?? "";
  if (!chain.signatures.verify(act.signature, actDigest(chain.genesisHash, act), publicKey)) return UNSIGNED_ACT;
  return act.type === "vote" ? motionFault(chain, act.motion) : undefined;
}

/** The checks that cost little. */
function timingFault(chain: Chain, act: Act): string | undefined {
  if (!chain.rules.version.takesChanges) {
    return `this chain follows rules version ${chain.rules.rulesVersion}, whose validators and parameters are fixed. Start a new chain.`;
  }
  return act.type === "vote" ? voteFault(chain, act) : stepFault(chain, act);
}

function voteFault({ governance, validators, height }: Chain, vote: ChangeVote): string | undefined {
  const { changes, keyGeneration, votes } = governance;
  if (!validators.member(vote.validator))
    return `validator ${vote.validator} is not in the set. Only members may vote.`;
  if (keyGeneration?.isVoted) return "a change of the set is under way. Vote once it is in force, or has lapsed.";
  if (changes >= MAX_CHANGES) return `this chain has made its ${MAX_CHANGES} changes. Start a new chain.`;
  if (vote.changes !== changes) {
    return `the vote was signed after ${vote.changes} changes, and the chain has had ${changes}. Look at it afresh, and vote again.`;
  }
  // Without an order, anyone could bring back a vote that its author had replaced.
  const earliest = Math.max(height, votes.find((open) => slotOf(open) === slotOf(vote))?.expiry ?? 0) + 1;
  if (vote.expiry < earliest) return `the vote is counted, replaced or expired. Use an expiry of ${earliest} or later.`;
  return undefined;
}

function stepFault(chain: Chain, act: KeyGenerationAct): string | undefined {
  const awaited = awaitedIn(chain);
  const members = chain.nextValidators;
  if (!awaited || act.attempt !== chain.governance.keyGeneration?.attempt) {
    return `key generation ${act.attempt} is not under way.`;
  }
  if (awaited.step !== (act.type === "dealing" ? "deal" : "confirm") || !awaited.validators.includes(act.validator)) {
    return `the key generation awaits no ${act.type} from validator ${act.validator}.`;
  }
  if (act.type === "objection" && !members.some(({ index }) => index === act.against)) {
    return `validator ${act.against} has dealt nothing.`;
  }
  const isMisshapen =
    act.type === "dealing" &&
    (act.commitments.length !== quorumOf(members.length) || act.shares.length !== members.length);
  return isMisshapen ? "a dealing takes a quorum's worth of commitments, and a share for each member." : undefined;
}

/** The cause and the remedy, if this chain cannot be changed so. */
export function motionFault(chain: Chain, motion: Motion): string | undefined {
  return motion.type === "validators" ? lineupFault(chain, motion) : settingsFault(chain, motion.settings);
}

function lineupFault({ rules, validators, roster, accounts }: Chain, { keep, add }: Lineup): string | undefined {
  const size = keep.length + add.length;
  if (!hasEscrow(rules.genesis)) return "this genesis has no encryption keys, so its set is fixed. Start a new chain.";
  if (size < 1 || size > MAX_VALIDATORS)
    return `the set would have ${size} validators. Keep from 1 to ${MAX_VALIDATORS}.`;
  if (roster.length + add.length > MAX_VALIDATORS_EVER) {
    return `a chain can have ${MAX_VALIDATORS_EVER} validators in its life. Start a new chain.`;
  }
  if (!isAscending(keep) || !keep.every((index) => validators.member(index))) {
    return "it keeps validators that are not in the set, or out of order. List present ones, lowest first.";
  }
  if (!add.every((card) => isSoundCard(rules.signatures, card))) {
    return "a card does not match its signature. Ask its owner for it again.";
  }
  if (sharesKeys([...roster.map((validator) => validator.card ?? validator), ...add])) {
    return "a card has a key that this chain has seen before, and no key is used twice. Make a new validator.";
  }
  if (!isAscending(add.map(({ publicKey }) => publicKey)))
    return "its cards are out of order. Sort them by public key.";
  for (const address of add.map(({ publicKey }) => stakeAddressOf(publicKey))) {
    const lacking = rules.params.minStake - accounts.fundsOf(address).balance;
    if (lacking > 0n) return `a card lacks the minimum stake. Send ${lacking} to ${formatAddress(address)} first.`;
  }
  return undefined;
}

function settingsFault({ rules, timeline }: Chain, settings: Settings): string | undefined {
  const subject = "a genesis would refuse these parameters";
  if (motionHash({ type: "params", settings }) === motionHash({ type: "params", settings: rules.params })) {
    return "the chain has these parameters already. Name a new value.";
  }
  try {
    const params = validate(paramsSchema, paramsUnder(rules.genesis.params, settings), subject);
    checkParams(params, subject, rules.rulesVersion);
    // Only a node can try a rule that comes from a file.
    const { feeRule, market } = rulesUnder(timeline.atGenesis, settings);
    feeRule.initialTerms(market, params.ruleOptions);
    return undefined;
  } catch (error) {
    return error instanceof InvalidInputError ? error.message : `${subject}: ${(error as Error).message}`;
  }
}
