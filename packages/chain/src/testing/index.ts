export { type CheapChain, type CheapParams, cheapCandidate, cheapChain } from "./cheap-chain.ts";
export { CHEAP_ESCROW } from "./cheap-escrow.ts";
export { cheapSum, interpolateKeys } from "./cheap-key-generation.ts";
export { ScriptedChain } from "./scripted-chain.ts";
export { snapshotOf } from "./snapshot.ts";
