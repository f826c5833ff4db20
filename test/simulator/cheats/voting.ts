import type { Header } from "@softbid/chain";
import { type Block, execute, minerBallot, NIL, partRootsOf, sealBlock, signStatement, signVote } from "@softbid/chain";
import { type Hex, sha256 } from "@softbid/crypto";
import { draftBody } from "../../../packages/node/src/application/draft.ts";
import type { Proposal } from "../../../packages/node/src/engines/builtin/messages.ts";
import type { Message, MessageOf } from "../../../packages/node/src/replica/messages.ts";
import type { Replica } from "../../../packages/node/src/replica/replica.ts";
import type { Cheat, Means } from "./cheat.ts";

/** Its own proposal for the height that it is still deciding. */
export function ownProposal({ keys }: Means, message: Message, { chain }: Replica): Proposal | undefined {
  if (message.type !== "proposal") return undefined;
  const { validator, height } = message.proposal.vote;
  return validator === keys.index && height === chain.height + 1 ? message.proposal : undefined;
}

/** Signs whatever it is given, with roots to match the body. */
export function propose(means: Means, round: number, block: Block, change: Partial<Header>): MessageOf<"proposal"> {
  const { world, keys } = means;
  const header = {
    ...block.header,
    ...partRootsOf(world.chain.rules.genesis, block),
    round,
    miner: keys.index,
    ...change,
  };
  const { signature } = signVote(world.chain.rules, minerBallot(header), keys.secretKey);
  const vote = signVote(world.chain.rules, { ...minerBallot(header), round, validator: keys.index }, keys.secretKey);
  return { type: "proposal", proposal: { vote, block: { ...block, header, signature } } };
}

/** Another block that is just as valid. The time sets it apart: the miner's under version 1, and its statement's since. */
function siblingOf({ world, keys }: Means, { chain, mempool }: Replica, block: Block, shiftMs: number): Block {
  const { height, round, timeMs } = block.header;
  const held = block.statements.find(({ validator }) => validator === keys.index);
  const listing = { pending: held?.pending ?? [], reveals: held?.reveals ?? [] };
  const own = signStatement(world.chain.rules, keys, height, { ...listing, grants: [], timeMs: timeMs + shiftMs });
  const statements = [own, ...block.statements.filter((each) => each !== held)].sort(
    (a, b) => a.validator - b.validator,
  );
  const { header, signature, ...body } = block;
  const sealing = { ...keys, round, timeMs: timeMs + shiftMs, checked: mempool.checked };
  return sealBlock(chain, { ...body, statements }, sealing).block;
}

/** Shows some peers another block and votes for it there, and elsewhere adds votes for nil or for nothing real. */
export const doubleSign: Cheat = (means) => {
  const { world, keys, random } = means;
  const shown = new Map<string, Hex>();
  return {
    rewrite(message, peer, replica) {
      const proposal = ownProposal(means, message, replica);
      if (proposal && !proposal.justification && random.chance(0.5)) {
        const { vote, block } = proposal;
        const other = propose(means, vote.round, siblingOf(means, replica, block, random.pick([1, 1, 1, 2])), {});
        shown.set(`${peer.name} ${vote.height} ${vote.round}`, other.proposal.vote.value);
        world.count("conflicting proposal");
        return random.chance(0.2) ? [other, message] : [other];
      }
      if (message.type !== "vote" || message.vote.validator !== keys.index) return undefined;
      const { vote } = message;
      const value =
        shown.get(`${peer.name} ${vote.height} ${vote.round}`) ?? random.pick([vote.value, NIL, sha256(vote.value)]);
      if (value === vote.value) return undefined;
      world.count("conflicting vote");
      const other: Message = { type: "vote", vote: signVote(world.chain.rules, { ...vote, value }, keys.secretKey) };
      return random.chance(0.1) ? [other, message] : [other];
    },
  };
};

/**
 * Works for a fork. It helps only some peers to a quorum in round 0, proposes a new block where it should repeat a
 * locked one, and votes for whatever each later round proposes.
 */
export const ignoreLock: Cheat = (means) => {
  const { world, keys, random } = means;
  const { rules } = world.chain;
  const voteFor = ({ vote }: Proposal): Message[] =>
    (["prevote", "precommit"] as const).map((type) => ({
      type: "vote",
      vote: signVote(rules, { ...vote, type, validator: keys.index }, keys.secretKey),
    }));
  return {
    rewrite(message, _, replica) {
      const { chain, mempool } = replica;
      if (message.type === "blocks") return [];
      if (message.type === "vote" && message.vote.validator === keys.index && message.vote.round === 0) {
        const nil = signVote(rules, { ...message.vote, value: NIL }, keys.secretKey);
        return random.chance(0.5) ? [{ type: "vote", vote: nil }] : undefined;
      }
      const proposal = ownProposal(means, message, replica);
      if (!proposal?.justification || mempool.statements.size < chain.validators.quorum) return undefined;
      const draft = draftBody(chain, mempool);
      if ("missing" in draft) return undefined;
      const { round } = proposal.vote;
      const { block } = sealBlock(chain, draft.body, { ...keys, round, timeMs: 0, checked: mempool.checked });
      const fresh = propose(means, round, block, {});
      world.count("lock ignored");
      return [fresh, ...voteFor(fresh.proposal)];
    },
  };
};

/** Dates its blocks in 1970 or in the year 10889. */
export const misdate: Cheat = (means) => ({
  rewrite(message, _, replica) {
    const proposal = ownProposal(means, message, replica);
    if (!proposal || proposal.justification) return undefined;
    const { vote, block } = proposal;
    means.world.count("block misdated");
    return [propose(means, vote.round, block, { timeMs: [0, 2 ** 48 - 1][(means.world.seed + vote.height) % 2] })];
  },
});

/** Builds a block that earns a slash, right in every root, in the name of the next round's proposer. */
export const nameAnotherBuilder: Cheat = (means) => ({
  rewrite(message, _, replica) {
    const proposal = ownProposal(means, message, replica);
    if (!proposal) return undefined;
    const { chain } = replica;
    const { round } = proposal.vote;
    const miner = chain.proposer(round + 1);
    const block = { ...proposal.block, pack: [], reveals: [] };
    const { resultRoot, stateRoot } = execute(chain, block, { miner, beacon: block.header.beacon });
    const namedRound = round + (means.world.seed % 2);
    means.world.count("other builder named");
    return [propose(means, round, block, { miner, round: namedRound, resultRoot, stateRoot })];
  },
});
