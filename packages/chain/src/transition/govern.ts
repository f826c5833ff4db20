import { type Act, type ChangeVote, slotOf } from "../types/act.ts";
import type { Governance, Moment } from "../types/governance.ts";
import { motionHash } from "../types/motion.ts";
import type { Chain } from "./chain.ts";
import { advanceKeyGeneration, beginKeyGeneration } from "./key-generation.ts";

/** What one block's acts, and the passing of time, do to the set and the parameters. Most blocks leave the same object. */
export function govern(chain: Chain, acts: readonly Act[], now: Moment): Governance {
  const { members, quorum, beaconKey } = chain.validators;
  const keyed = advanceKeyGeneration(
    chain,
    acts.filter((act) => act.type !== "vote"),
    now,
  );
  const governance = countVotes(
    keyed,
    acts.filter((act) => act.type === "vote"),
    quorum,
    now,
  );
  // A chain that has never had a key keeps trying for one.
  if (beaconKey !== undefined || governance.handovers.length > 0 || governance.keyGeneration) return governance;
  return beginKeyGeneration(governance, { keep: members.map(({ index }) => index), add: [] }, false, now);
}

/** The first motion to reach a quorum passes, and that ends every open vote. */
function countVotes(governance: Governance, cast: readonly ChangeVote[], quorum: number, now: Moment): Governance {
  if (cast.length === 0 && governance.votes.every(({ expiry }) => expiry > now.height)) return governance;
  const replaced = new Set(cast.map(slotOf));
  const votes = [...governance.votes.filter((vote) => !replaced.has(slotOf(vote))), ...cast];
  const hashes = votes.map(({ motion }) => motionHash(motion));
  const passed = votes.find((_, at) => hashes.filter((hash) => hash === hashes[at]).length >= quorum)?.motion;
  if (!passed) return { ...governance, votes: votes.filter(({ expiry }) => expiry > now.height) };

  const closed = { ...governance, changes: governance.changes + 1, votes: [] };
  if (passed.type === "validators") return beginKeyGeneration(closed, passed, true, now);
  return { ...closed, amendments: [...closed.amendments, { from: now.height + 1, settings: passed.settings }] };
}
