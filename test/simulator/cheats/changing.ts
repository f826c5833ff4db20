/** What faulty validators do to votes and key generations, and once they have left. */
import {
  type Act,
  actFault,
  awaitedIn,
  blockHashOf,
  CERTIFIED_BLOCK,
  type Chain,
  type Dealing,
  evidenceOf,
  execute,
  motionToChangeSet,
  NIL,
  signAct,
  signVote,
  slotOf,
  type Unsigned,
  type Vote,
} from "@softbid/chain";
import { cheapSum } from "@softbid/chain/testing";
import { type Hex, sha256 } from "@softbid/crypto";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Cheat, Means } from "./cheat.ts";
import { ownProposal, propose } from "./voting.ts";

/** A cheap ciphertext begins with its message. */
const SHARE_DIGITS = 64;

/** Spoils only its first attempts, so that a chain which has no key yet gets one in the end. */
function spoilsAttempt({ random }: Means): (act: { attempt: number }) => boolean {
  const last = random.pick([1, 1, 2]);
  return ({ attempt }) => attempt <= last;
}

const shifted = (share: Hex, by: number): Hex => cheapSum(share.slice(0, SHARE_DIGITS), by) + share.slice(SHARE_DIGITS);

/** To one member a share that is wrong, unreadable or another's, or to all of them commitments that are no keys. */
export const dealBadShares: Cheat = (means) => {
  const { world, random } = means;
  const spoils = spoilsAttempt(means);
  return {
    chooseAct(act) {
      if (act.type !== "dealing" || !spoils(act)) return act;
      const { shares, commitments } = act;
      const at = random.integer(0, shares.length - 1);
      const bad = random.pick([shifted(shares[at], 1), "00".repeat(shares[at].length / 2), shares.at(at - 1) as Hex]);
      world.count("bad share dealt");
      if (random.chance(0.8)) return { ...act, shares: shares.with(at, bad) };
      return { ...act, commitments: commitments.with(0, "ff".repeat(commitments[0].length / 2)) };
    },
  };
};

/**
 * Deals last, and cancels the honest dealers' part of the key, so that it knows the secret. A real cheat could then
 * make sound shares for one fewer than a quorum, so that is all that this one does.
 */
export const chooseKey: Cheat = (means) => {
  const { world } = means;
  const spoils = spoilsAttempt(means);
  let held: Unsigned<Dealing> | undefined;
  return {
    chooseAct(act) {
      if (!spoils(act)) return act;
      if (act.type !== "dealing") return { type: "confirmation", validator: act.validator, attempt: act.attempt };
      held = act;
      return undefined;
    },
    afterBlock({ chain, acts }) {
      const { attempt, dealings = [] } = chain.governance.keyGeneration ?? {};
      if (!held || held.attempt !== attempt || awaitedIn(chain)?.validators.some((index) => world.isHonest(index)))
        return;
      const honestPart = dealings
        .filter(({ validator }) => world.isHonest(validator))
        .reduce((sum, { commitments }) => sum + Number.parseInt(commitments[0], 16), 0);
      const fooled = chain.nextValidators
        .filter(({ index }) => world.isHonest(index))
        .slice(0, held.commitments.length - 1);
      const commitments = held.commitments.with(0, cheapSum(held.commitments[0], -honestPart));
      const shares = held.shares.map((share, at) =>
        fooled.some(({ index }) => index === chain.nextValidators[at].index) ? shifted(share, -honestPart) : share,
      );
      acts.submit(signAct(chain, { ...held, commitments, shares }, means.keys.secretKey));
      held = undefined;
      world.count("key chosen");
    },
  };
};

export const objectFalsely: Cheat = (means) => {
  const spoils = spoilsAttempt(means);
  return {
    chooseAct(act, { nextValidators }) {
      if (act.type !== "confirmation" || !spoils(act)) return act;
      means.world.count("false objection");
      return { ...act, type: "objection", against: means.random.pick(nextValidators).index };
    },
  };
};

export const keepSilent: Cheat = (means) => {
  const step = means.random.pick(["dealing", "confirmation"]);
  return { chooseAct: (act) => (act.attempt === 1 && act.type === step ? undefined : act) };
};

/** Every act that it has heard of, whether or not a block took it. */
function actsHeard() {
  const acts = new Map<Hex, Act>();
  return {
    hear(message: Message) {
      const heard = message.type === "proposal" ? message.proposal.block.acts : message.type === "act" && [message.act];
      for (const act of heard || []) acts.set(act.signature, act);
    },
    /** One in each slot, the oldest. */
    stale: (isStale: (act: Act) => boolean): Act[] => [
      ...new Map(
        [...acts.values()]
          .filter(isStale)
          .reverse()
          .map((act) => [slotOf(act), act]),
      ).values(),
    ],
  };
}

/** Sends old votes, dealings and confirmations again. */
export const replayActs: Cheat = ({ world, random, send }) => {
  const { hear, stale } = actsHeard();
  return {
    hear,
    afterBlock({ chain }) {
      if (!random.chance(0.5)) return;
      const type = random.pick(["vote", "vote", "dealing", "confirmation"]);
      for (const act of stale((act) => act.type === type)) {
        send({ type: "act", height: chain.height + 1, act });
        world.count("act replayed");
      }
    },
  };
};

/** Puts old votes into its own blocks, which are right in every root. */
export const proposeOldActs: Cheat = (means) => {
  const { hear, stale } = actsHeard();
  return {
    hear,
    rewrite(message, _, replica) {
      const proposal = ownProposal(means, message, replica);
      const { chain } = replica;
      const acts = proposal ? stale((act) => act.type === "vote" && actFault(chain, act) !== undefined) : [];
      if (!proposal || proposal.justification || acts.length === 0 || proposal.vote.height % 2 === 0) return undefined;
      const block = { ...proposal.block, acts };
      const { resultRoot, stateRoot, nextSetHash } = execute(chain, block, block.header);
      means.world.count("old votes proposed");
      return [propose(means, proposal.vote.round, block, { resultRoot, stateRoot, nextSetHash })];
    },
  };
};

export const ignoreActs: Cheat = ({ world }) => ({
  chooseBody({ body: { acts, ...body } }) {
    if (acts) world.count("acts ignored");
    return body;
  },
});

/** Votes again and again to be the only validator. */
export const voteAlone: Cheat = ({ world, keys }) => ({
  afterBlock({ chain, acts }) {
    const { height, governance, validators } = chain;
    const members = validators.members.map(({ index }) => index);
    const motion = motionToChangeSet(members, { remove: members.filter((index) => index !== keys.index) });
    const vote = {
      type: "vote",
      validator: keys.index,
      changes: governance.changes,
      expiry: height + 200,
      motion,
    } as const;
    if (height % 2 === 1 && !acts.submit(signAct(chain, vote, keys.secretKey))) world.count("lone vote");
  },
});

/** Signs twice for the last height at which it had a vote, and lets that be known only once it has left. */
export const signAfterLeaving: Cheat = ({ world, keys, send }) => ({
  afterBlock({ chain, seat }) {
    const { index } = seat;
    if (index === undefined || seat.isMember || chain.state.ledger.validators[index].doubleSigned) return;
    let { height } = chain;
    while (!chain.validatorsAt(height).member(index)) height--;
    const [first, second] = [NIL, sha256()].map((value) =>
      signVote(chain, { type: "precommit", height, round: 0, validator: index, value }, keys.secretKey),
    );
    send({ type: "evidence", evidence: evidenceOf(first, second) });
    world.count("double signature after leaving");
  },
});

/** Has bought the keys of all who left. With those it votes on new blocks, and certifies those that it serves. */
export const signForOldSet: Cheat = ({ world, random, send }) => {
  const votesFor = (chain: Chain, ballot: Pick<Vote, "height" | "round" | "value">): Vote[] => {
    const members = chain.validatorsAt(ballot.height);
    const { from = 0 } = chain.governance.handovers.findLast(({ from }) => from <= ballot.height) ?? {};
    const gone = chain.validatorsAt(from - 1).members.filter(({ index }) => !members.member(index));
    if (gone.length > 0) world.count("old set signs");
    // A cheap public key gives its secret away.
    return gone.map(({ index, publicKey }) =>
      signVote(chain, { ...ballot, type: "precommit", validator: index }, publicKey.slice(2)),
    );
  };
  return {
    hear(message, { chain, peers }) {
      if (message.type !== "proposal" || message.proposal.vote.height !== chain.height + 1 || !random.chance(0.5))
        return;
      const { height, round, value } = message.proposal.vote;
      const victim = random.pick([...peers.keys()]);
      for (const vote of votesFor(chain, { height, round, value })) send({ type: "vote", vote }, [victim]);
    },
    rewrite(message, _, { chain }) {
      if (message.type !== "blocks" || chain.governance.handovers.length === 0) return undefined;
      const encodedBlocks = message.encodedBlocks.map((encoded) => {
        const { block, certificate } = CERTIFIED_BLOCK.decode(encoded);
        const { round } = certificate;
        const old = votesFor(chain, { height: block.header.height, round, value: blockHashOf(block.header) });
        const votes = [...old, ...certificate.votes].slice(0, Math.max(old.length, certificate.votes.length));
        return CERTIFIED_BLOCK.encode({
          block,
          certificate: { round, votes: votes.sort((a, b) => a.validator - b.validator) },
        });
      });
      return [{ ...message, encodedBlocks }];
    },
  };
};
