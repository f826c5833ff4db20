import { type Statement, signStatement } from "@softbid/chain";
import { sha256 } from "@softbid/crypto";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Cheat, Means } from "./cheat.ts";
import { ownProposal, propose } from "./voting.ts";

const NOTHING = { pending: [], reveals: [], timeMs: 0, grants: [] };

function ownStatement({ keys }: Means, message: Message): Statement | undefined {
  return message.type === "statement" && message.statement.validator === keys.index ? message.statement : undefined;
}

function leastQuorumWith({ world, random }: Means, own: Statement, statements: readonly Statement[]): Statement[] {
  const others = random.shuffled(statements.filter(({ validator }) => validator !== own.validator));
  return [own, ...others.slice(0, world.head.validatorsAt(own.height).quorum - 1)].sort(
    (a, b) => a.validator - b.validator,
  );
}

/** Lists nothing, or commitments, reveals and double signatures that may not exist. Each peer may hear another story. */
export const lieInStatements: Cheat = (means) => {
  const { world, keys, random } = means;
  const { rules, users } = world.chain;
  const boasts = random.pick([0.5, 1, 1]);
  return {
    rewrite(message, _, { chain }) {
      const height = ownStatement(means, message)?.height;
      if (height !== chain.height + 1) return undefined;
      const senders = random
        .shuffled(users)
        .slice(0, 3)
        .map(({ address }) => address);
      const everything = {
        timeMs: 2 ** 48 - 1,
        accusations: chain.roster.map(({ index }) => ({
          type: "prevote" as const,
          validator: index,
          height: chain.height,
          round: 0,
        })),
        pending: senders.sort().map((sender) => ({ sender, count: Math.floor(rules.params.maxPack / 3) })),
        reveals: [...chain.state.packed.commitments.keys()],
      };
      const statement = signStatement(rules, keys, height, random.chance(boasts) ? everything : NOTHING);
      world.count("false statement");
      return [{ type: "statement", statement }];
    },
  };
};

/** Tells the truth about all but the time, to its peers and in its own blocks, where it has the fewest honest clocks beside it. */
export const lieAboutTime: Cheat = (means) => {
  const { world, keys, random } = means;
  const { rules } = world.chain;
  const timeMs = random.pick([0, 2 ** 47]);
  const lie = ({ height, pending, reveals }: Statement) => {
    world.count("false time");
    return signStatement(rules, keys, height, { pending, reveals, timeMs, grants: [] });
  };
  return {
    chooseBody({ body }) {
      const own = lie(body.statements.find(({ validator }) => validator === keys.index) ?? body.statements[0]);
      return { ...body, statements: leastQuorumWith(means, own, body.statements) };
    },
    rewrite(message) {
      const statement = ownStatement(means, message);
      return statement && [{ type: "statement", statement: lie(statement) }];
    },
  };
};

/** Leaves out every reveal, under the smallest quorum of statements, in which its own lists nothing. */
export const hideReveals: Cheat = (means) => ({
  chooseBody({ body }, { rules, height }) {
    const own = signStatement(rules, means.keys, height + 1, NOTHING);
    return { ...body, statements: leastQuorumWith(means, own, body.statements), reveals: [] };
  },
});

/** Sends them in statements, which gets it dropped, or inside its own blocks, which others then pass on. */
export const sendBadShares: Cheat = (means) => {
  const { world, keys, random } = means;
  const beaconSecretKey = sha256(keys.secretKey).padEnd(96, "0");
  const spoil = (statement: Statement) => {
    if (statement.validator !== keys.index) return statement;
    world.count("bad beacon share");
    return signStatement(world.chain.rules, { ...keys, beaconSecretKey }, statement.height, statement);
  };
  return {
    rewrite(message, _, replica) {
      const statement = ownStatement(means, message);
      if (statement && random.chance(0.1)) return [{ type: "statement", statement: spoil(statement) }];
      const proposal = ownProposal(means, message, replica);
      if (!proposal) return undefined;
      const { vote, block } = proposal;
      return [propose(means, vote.round, { ...block, statements: block.statements.map(spoil) }, {})];
    },
  };
};
