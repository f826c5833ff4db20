export { type CheapChain, type CheapParams, cheapChain } from "./cheap-chain.ts";
export { CHEAP_ESCROW } from "./cheap-escrow.ts";
export { ScriptedChain } from "./scripted-chain.ts";
export { snapshotOf } from "./snapshot.ts";
