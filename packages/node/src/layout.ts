/** Finding a node's folder, with so little else that a command which only asks a node starts quickly. */
export { explainFileFault } from "./folder/file-faults.ts";
export { DEFAULT_DEVNET_DIR, isNodeFolder, nodeDirsIn, runningUrlOf } from "./folder/layout.ts";
