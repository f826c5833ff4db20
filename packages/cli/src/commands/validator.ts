import { stakeAddressOf } from "@softbid/chain";
import { addressOf, formatAddress } from "@softbid/crypto";
import { newValidator } from "@softbid/node/operator";
import { nodeOptions, pathsIn } from "@softbid/node/setup";
import type { Command } from "commander";
import { addExample, parsedBy } from "../arguments.ts";
import { print, printJson } from "../terminal/output.ts";
import { commandName, shellWord } from "../terminal/shell.ts";
import { formatFields } from "../terminal/table.ts";

interface NewFlags {
  readonly dir: string;
  readonly host: string;
  readonly rpcPort?: number;
  readonly join?: string;
  readonly json?: boolean;
}

const EXAMPLE = "validator new --dir acme --host 10.0.0.1";

export function define(command: Command): void {
  const create = command
    .configureHelp({ showGlobalOptions: true })
    .command("new")
    .description("Make a validator's keys, which stay in its folder, and a card to hand to the others")
    .requiredOption("--dir <folder>", "the folder of its node")
    .requiredOption("--host <host[:port]>", "where the others reach it (default port: 9645)")
    .option("--rpc-port <port>", "its RPC's (default: a free one at each start)", parsedBy(nodeOptions.shape.rpcPort))
    .option("--join <file>", "for a chain from plain init: a validator's node.json, which names its peers and engine")
    .action(() => run(create.optsWithGlobals<NewFlags>()));
  addExample(create, EXAMPLE);
  addExample(command, EXAMPLE);
}

async function run(flags: NewFlags): Promise<void> {
  const { dir } = flags;
  const { publicKey, peerAddress } = await newValidator(flags);
  const { card, secrets } = pathsIn(dir);
  const [address, stakeAddress] = [addressOf, stakeAddressOf].map((of) => formatAddress(of(publicKey)));
  if (flags.json) return printJson({ dir, card, publicKey, address, stakeAddress, peerAddress });
  print(
    formatFields({
      "Public key": publicKey,
      Address: address,
      "Stake address": stakeAddress,
      "Peer address": peerAddress,
    }),
  );
  print(`\nHand ${card} to the others. Back up ${secrets}, and show it to nobody.`);
  print(`Once you have the genesis, run: ${commandName()} node --dir ${shellWord(dir)} --genesis FILE`);
}
