/** What the commands use of the devnet. Users get `public.ts`. */
export { SimulatedBidders } from "./bidders/bidders.ts";
export { DEFAULT_LOAD } from "./bidders/demand.ts";
export { addressesOf, type NodeAddresses } from "./calls.ts";
export { meshFormed } from "./cluster/mesh.ts";
export { DEFAULT_VALIDATORS, planNetwork, writeNetwork } from "./folder/create.ts";
export { isSeededWith } from "./folder/seed.ts";
export { devnetOptions, initOptions } from "./options.ts";
export { type Caller, initNetwork, planDevnet } from "./plan.ts";
export { launchProcess } from "./processes/launch.ts";
export { type DevnetPlan, RunningDevnet } from "./running-devnet.ts";
export { initWarnings, unpaidWith } from "./warnings.ts";
