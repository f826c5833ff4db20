import type { Peers } from "./context.ts";
import type { Status } from "./messages.ts";
import type { PeerId } from "./ports.ts";

/** Even a peer that seems to need nothing is told this often, in case its view of us is stale. */
const HEARTBEAT_TICKS = 20;

function hasBegun({ round, hasProposal, statements, prevotes, precommits }: Status): boolean {
  return round > 0 || hasProposal || statements.length + prevotes.length + precommits.length > 0;
}

/** Picks the peers that should hear our status again. While all is well there are none, so an idle network is quiet. */
export class Reminders {
  #ticks = 0;
  #begunHeight = 0;

  /** Call on each tick. */
  due(ours: Status, peers: Peers): PeerId[] {
    const hasStalled = this.#begunHeight === ours.height;
    if (hasBegun(ours)) this.#begunHeight = ours.height;
    const isHeartbeat = ++this.#ticks % HEARTBEAT_TICKS === 0;
    // A peer that has begun without us can help only once it hears what we lack.
    const isAtRest = (theirs: Status | undefined) => theirs?.height === ours.height && !hasBegun(theirs);
    return [...peers.keys()].filter((peer) => hasStalled || isHeartbeat || !isAtRest(peers.get(peer)));
  }
}
