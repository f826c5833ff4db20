import { describeKeyGeneration, describeLapse, type StatusView } from "@softbid/client/rpc";
import { count, grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { describeLateness } from "../chain/block-line.ts";
import { describeChecked, describeJoining } from "../chain/history-text.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { devnetFields } from "../devnet/status-fields.ts";
import { colors } from "../terminal/output.ts";
import { formatFields } from "../terminal/table.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    await inspect(flags, (node) => node.call("status"), describe);
  });
  addExample(command, "status", "status --dir .softbid/node2 --json");
}

function stateOf(status: StatusView): string {
  const { running, joining, catchingUp, lateMs, halted, notVoting, hasBeaconKey, manual, devnet } = status;
  if (!running) return "stopped";
  if (joining) return colors.yellow(`joining: ${describeJoining(joining)}`);
  if (lateMs) return colors.yellow(`catching up: it ${describeLateness(lateMs)}, and so takes no bids`);
  if (catchingUp && !halted) return colors.yellow("catching up");
  if (halted) return colors.red(`halted, ${halted}`);
  if (notVoting) return colors.red(`not voting: ${notVoting}`);
  // A node of an earlier release leaves the field out.
  if (hasBeaconKey === false) return colors.yellow("running, and takes no bids until it has a beacon key");
  if (devnet?.mining === "auto") return colors.green("running, and making blocks while a bid is open");
  return colors.green(manual ? "running, and waiting for softbid mine" : "running");
}

function describe(status: StatusView): string {
  const { mechanism, blockSize, maxBid, entryFee } = status.params;
  const entry = Number(entryFee) > 0 ? `, and an entry fee of ${grouped(entryFee)} a slot` : "";
  return formatFields({
    State: stateOf(status),
    Chain: status.chainId,
    Height: grouped(status.height),
    Hash: status.hash,
    ...(status.earliestHeight > 1 && {
      Holds: `blocks ${grouped(status.earliestHeight)} to ${grouped(status.height)}`,
    }),
    ...(status.height > 0 && { Checked: describeChecked(status) }),
    Genesis: status.genesisHash,
    Role: `${status.validator === null ? "follower" : `validator ${status.validator}`}, of ${count(status.validators, "validator")}`,
    ...(status.keyGeneration && { "Key generation": colors.yellow(describeKeyGeneration(status.keyGeneration)) }),
    ...(status.lapse && { "Last failure": describeLapse(status.lapse) }),
    Peers: `${status.peers}`,
    Mempool: count(status.pending, "commitment"),
    ...(status.params.maxPatience > 0 && {
      Queue: `${count(status.standing, "standing bid")}, with a patience of up to ${status.params.maxPatience}`,
    }),
    "Fee rule": `${mechanism}, ${count(blockSize, "slot")} per block, bids up to ${grouped(maxBid)}${entry}`,
    Signatures: status.nativeCrypto ? "native" : "JavaScript, which is many times slower than the native module",
    ...devnetFields(status.devnet),
  });
}
