/** What the commands use of the devnet. Users get `public.ts`. */

export { SimulatedBidders } from "./bidders/bidders.ts";
export { DEFAULT_SEED, type Demand, replayedDemand, uniformDemand, withSilentShare } from "./bidders/demand.ts";
export { addressesOf, type NodeAddresses } from "./calls.ts";
export { meshFormed } from "./cluster/mesh.ts";
export { holdsNetwork, planNetwork, writeNetwork } from "./folder/create.ts";
export { moveBusyPeerPorts } from "./folder/rewire.ts";
export { isSeededWith } from "./folder/seed.ts";
export { MAX_DELAY_MS, MAX_NODES } from "./limits.ts";
export { miningOf, paceOptions } from "./mining.ts";
export { launchProcess } from "./processes/launch.ts";
export { type DevnetPlan, RunningDevnet } from "./running-devnet.ts";
