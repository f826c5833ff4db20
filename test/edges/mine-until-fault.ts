/** Mines in the node folder that it is given, and prints each final height, then the fault that stopped the node. */
import { startNode } from "../../packages/devnet/src/public.ts";

const node = await startNode({
  dir: process.argv[2],
  rpcPort: 0,
  blockTimeMs: 0,
  onBlock: ({ height }) => console.log(height),
});
await node.stopped.catch((error: Error) => console.log(error.message));
