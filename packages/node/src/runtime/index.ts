/** Running a node. */
export { openNode } from "./node.ts";
export { pinRule } from "./rule-file.ts";
export type { RunningNode } from "./running-node.ts";
export { loadRules } from "./stores.ts";
