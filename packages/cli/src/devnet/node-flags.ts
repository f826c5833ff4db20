/** The flags that `devnet`, `node` and `fault` share. */
import { type Cheat, MISBEHAVIOURS } from "@softbid/client/rpc";
import { cheatShape, DEFAULT_SHARE, LOG_LEVELS, type Misbehaviour } from "@softbid/node/setup";
import { type Command, InvalidArgumentError, Option } from "commander";
import { parsedBy, repeatable } from "../arguments.ts";

export const KINDS_HELP = `KIND is ${MISBEHAVIOURS.join(", ")}; SHARE is from 0 to 1, and ${DEFAULT_SHARE} by default`;

export function addNodeFlags(command: Command): Command {
  return command
    .option("--rpc-host <address>", "where the RPC listens (default: 127.0.0.1)")
    .option("--rpc-allow-host <name>", "a further Host header to accept (repeatable)", repeatable(String))
    .option("--rpc-allow-origin <origin>", "a web page that may call the RPC (repeatable)", repeatable(String))
    .addOption(
      new Option("--log-level <level>", "for JSON logs on standard error").choices(LOG_LEVELS).default("warn"),
    );
}

export function misbehaviour(text: string): Misbehaviour {
  const [, kind, share = `${DEFAULT_SHARE}`] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  return { kind: parsedBy(cheatShape.kind)(kind), share: parsedBy(cheatShape.share)(share) };
}

export function culprit(text: string): Cheat {
  const [, index, rest] = /^(\d+):(.*)$/s.exec(text) ?? [];
  if (!index) throw new InvalidArgumentError("Write it as INDEX:KIND[=SHARE], such as 1:drop-reveals=0.3.");
  return { validator: Number(index), ...misbehaviour(rest) };
}
