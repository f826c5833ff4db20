import type { PeerView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatTable } from "../terminal/table.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    await inspect(flags, (node) => node.call("peers"), describe);
  });
  addExample(command, "peers");
}

function describe(peers: readonly PeerView[]): string {
  if (peers.length === 0) return "This node has no peers.";
  return formatTable(
    ["Peer", "Address", "Height"],
    peers.map(({ id, address, height }) => [id, address, grouped(height)]),
  );
}
