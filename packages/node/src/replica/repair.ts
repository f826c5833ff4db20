/** One broadcast is not enough for liveness, so when a height stalls, peers tell each other what they hold, and send the rest. */
import type { Statement, Vote } from "@softbid/chain";
import type { HeightLog } from "../engines/builtin/height-log.ts";
import type { Proposal } from "../engines/builtin/proposal.ts";
import type { ConsensusState } from "../engines/builtin/tendermint.ts";
import type { Context } from "../sync/context.ts";
import { itemCountOf, type Message, type Status } from "./messages.ts";
import type { PeerId } from "./ports.ts";

/** A message that a peer lacks is most often still on its way, and the more so the larger it is. */
const PATIENCE_MS = 200;
const PATIENCE_PER_ITEM_MS = 0.1;

type Held = Statement | Proposal | Vote;

function messageFor(held: Held): Message {
  if ("block" in held) return { type: "proposal", proposal: held };
  return "beaconShare" in held ? { type: "statement", statement: held } : { type: "vote", vote: held };
}

/** For one height. */
export class Repair {
  readonly #context: Context;
  readonly #log: HeightLog;
  readonly #resendAtMs = new Map<PeerId, Map<Held, number>>();

  constructor(context: Context, log: HeightLog) {
    this.#context = context;
    this.#log = log;
  }

  status({ round, valid }: ConsensusState): Status {
    const { votes, proposals } = this.#log;
    return {
      height: this.#context.chain.height + 1,
      round,
      validRound: valid?.round,
      hasProposal: proposals.ofRound(round) !== undefined,
      statements: [...this.#context.mempool.statements.keys()],
      prevotes: votes.inRound(round, "prevote").map(({ validator }) => validator),
      precommits: votes.inRound(round, "precommit").map(({ validator }) => validator),
    };
  }

  help(peer: PeerId, theirs: Status, ours: ConsensusState): void {
    const nowMs = this.#context.elapsedMs();
    const resendAtMs = this.#resendAtMs.get(peer) ?? new Map<Held, number>();
    this.#resendAtMs.set(peer, resendAtMs);
    for (const held of this.#lackedBy(theirs, ours)) {
      const dueMs = resendAtMs.get(held);
      if (dueMs !== undefined && nowMs < dueMs) continue;
      const message = messageFor(held);
      if (dueMs !== undefined) this.#context.outbox.send([peer], message);
      resendAtMs.set(held, nowMs + PATIENCE_MS + PATIENCE_PER_ITEM_MS * itemCountOf(message));
    }
  }

  forget(peer: PeerId): void {
    this.#resendAtMs.delete(peer);
  }

  #lackedBy(theirs: Status, ours: ConsensusState): Held[] {
    const { votes, proposals } = this.#log;
    const missing = <T extends Statement | Vote>(items: Iterable<T>, held: readonly number[]) =>
      [...items].filter(({ validator }) => !held.includes(validator));
    const lacked: (Held | undefined)[] = [
      ...missing(this.#context.mempool.statements.values(), theirs.statements),
      theirs.hasProposal ? undefined : proposals.ofRound(theirs.round),
      ...missing(votes.inRound(theirs.round, "prevote"), theirs.prevotes),
      ...missing(votes.inRound(theirs.round, "precommit"), theirs.precommits),
    ];
    // Votes from later rounds let it skip ahead.
    for (let round = Math.max(theirs.round + 1, ours.round - 1); round <= ours.round; round++) {
      lacked.push(...votes.inRound(round, "prevote"), ...votes.inRound(round, "precommit"));
    }
    // A double-signer may have shown it other votes, so that it missed a quorum on which others locked.
    const { valid } = ours;
    if (valid && valid.round > (theirs.validRound ?? -1) && valid.round <= theirs.round) {
      lacked.push(proposals.ofValue(valid.value), ...votes.votesFor("prevote", valid));
    }
    return lacked.filter((held) => held !== undefined);
  }
}
