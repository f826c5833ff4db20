import { throughTheWire, type VirtualNetwork } from "./network.ts";
import type { World } from "./world.ts";

/**
 * Leaves the follower one honest peer, and has a faster neighbour hand that peer each of the follower's bids first,
 * in the hope that the follower's own gossip is then old news there and goes no further.
 */
export function frontRunFollower(world: World, { machines, barriers, interferences }: VirtualNetwork): void {
  const follower = machines.find(({ role }) => role.validator === undefined);
  // A candidate may start late, which would leave the follower no honest peer at all.
  const honest = machines.filter(({ role, index }) => role.isHonest && index !== undefined);
  const link = world.random("front-running").pick(honest);
  barriers.add((a, b) => a === follower && b !== link && b.role.isHonest);
  interferences.add(({ from, to, message }) => {
    if (from !== follower || (message.type !== "reveals" && message.type !== "commitments")) return;
    world.count("gossip front-run");
    world.time.after(0, () => to.receive({ peer: from.name, message: throughTheWire(message) }));
  });
}
