import type { RunningNode } from "@softbid/node/runtime";
import { DevnetNode } from "../node/devnet-node.ts";
import { callAcross } from "./channel.ts";
import type { ParentProcess } from "./launch.ts";

/** Runs a node as a devnet's child. It ends when the channel closes, so it cannot outlive its parent. */
export function runAsChild(): void {
  let node: RunningNode | undefined;
  const stop = () => (node ? node.stop() : process.exit());
  process.on("disconnect", stop).on("SIGTERM", stop).on("SIGINT", stop);
  if (!process.connected) stop();

  const { remote: parent, serve } = callAcross<ParentProcess>(
    process,
    async () => new Error("the devnet has stopped. Start it again."),
  );
  serve(
    new DevnetNode(parent, async (opened) => {
      node = opened;
      await node.stopped.catch(async (error) => {
        process.exitCode = 1;
        await parent.seeFailure(error.message).catch(() => {});
      });
      process.exit();
    }),
  );
}
