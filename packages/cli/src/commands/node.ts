import { addressesOf } from "@softbid/devnet";
import { runAsChild } from "@softbid/devnet/child";
import { openNode } from "@softbid/node/runtime";
import { type NodeOptions, nodeOptions } from "@softbid/node/setup";
import { type Command, Option } from "commander";
import { addExample, parsedBy, repeatable } from "../arguments.ts";
import { printBlock } from "../chain/block-line.ts";
import { joinReporter } from "../chain/history-text.ts";
import { addNodeFlags, KINDS_HELP, misbehaviour } from "../devnet/node-flags.ts";
import { isUnread, print, printJson } from "../terminal/output.ts";
import { leaveWhenAsked, onStopRequest } from "../terminal/signals.ts";
import { formatFields } from "../terminal/table.ts";

interface NodeFlags extends Omit<NodeOptions, "peers" | "blockTimeMs"> {
  readonly peer?: string[];
  readonly blockTime?: number;
  readonly supervised?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .option("--dir <folder>", "the node's folder", ".")
    .option("--genesis <file>", "the chain, for a new validator's folder, or an empty one that is to follow")
    .option("--rule <file>", "the module with the chain's fee rule, if its genesis pins one")
    .option("--peer <multiaddr>", "a peer to dial (repeatable)", repeatable(String))
    .option("--listen <multiaddr>", "where peers reach this node, such as /ip4/0.0.0.0/tcp/9645")
    .option(
      "--rpc-port <port>",
      "0 picks a free one (default: as in the folder's node.json)",
      parsedBy(nodeOptions.shape.rpcPort),
    );
  addNodeFlags(command)
    .option(
      "--block-time <ms>",
      "the least time between blocks (default: as in the genesis)",
      parsedBy(nodeOptions.shape.blockTimeMs),
    )
    .option(
      "--keep-blocks <n>",
      "drop all but the latest n blocks, and those that open bids need (default: keep all)",
      parsedBy(nodeOptions.shape.keepBlocks),
    )
    .option(
      "--sync <full|snapshot>",
      "replay the chain, or fetch its state from peers (default: full)",
      parsedBy(nodeOptions.shape.sync),
    )
    .option("--trust <hash>", "a recent block that the snapshot must follow from")
    .option("--no-mining", "make blocks only when softbid mine asks")
    .option("--misbehave <kind[=share]>", `cheat as a validator (repeatable). ${KINDS_HELP}`, repeatable(misbehaviour))
    .addOption(new Option("--supervised").hideHelp())
    .action(run);
  addExample(
    command,
    "node --dir net/node0",
    "node --dir follower --genesis net/genesis.json --peer /ip4/127.0.0.1/tcp/9645",
    "node --dir light --genesis net/genesis.json --peer /ip4/127.0.0.1/tcp/9645 --sync snapshot --keep-blocks 1000",
  );
}

async function run({ peer, blockTime, supervised, json, ...rest }: NodeFlags): Promise<void> {
  const options = { ...rest, peers: peer, blockTimeMs: blockTime };
  if (supervised && process.send) return runAsChild();

  const opened = await openNode({
    ...options,
    onJoining: joinReporter(),
    onBlock: (block) => isUnread(process.stdout) || printBlock(block, json),
  });
  const { node, replica } = opened;
  onStopRequest(node.stop, () => process.exit(1));
  if (json) printJson({ event: "ready", genesis: node.genesisHash, nodes: [addressesOf(node)] });
  else {
    const { quorum, members } = replica.chain.validators;
    const height = `${replica.chain.height}`;
    const fields = {
      Folder: node.dir,
      Height: height,
      "RPC and explorer": node.rpcUrl,
      "Peer address": node.p2pAddress,
    };
    print(`${formatFields(fields)}\n`);
    if (quorum > 1) print(`Blocks come while ${quorum} of the ${members.length} validators are up.\n`);
  }
  replica.start();
  await node.stopped.finally(leaveWhenAsked);
  const { height } = opened.replica.chain;
  if (json) printJson({ event: "done", height });
  else print(`Stopped at height ${height}.`);
}
