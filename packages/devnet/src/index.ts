/** What the commands use of the devnet. Users get `public.ts`. */

export { Crowd } from "./bidders/bidders.ts";
export { DEFAULT_SEED, type Demand, replayedDemand, uniformDemand, wishesOf } from "./bidders/demand.ts";
export type { Agent, Launched, NodeAddresses, Supervisor } from "./calls.ts";
export { meshFormed } from "./cluster/mesh.ts";
export { type DevnetPlan, Supervision } from "./cluster/running-devnet.ts";
export { holdsNetwork, planNetwork, writeNetwork } from "./folder/create.ts";
export { moveBusyPeerPorts } from "./folder/rewire.ts";
export { isSeededWith } from "./folder/seed.ts";
export { MAX_DELAY_MS, MAX_NODES } from "./limits.ts";
export { miningOf, paceOptions } from "./mining.ts";
