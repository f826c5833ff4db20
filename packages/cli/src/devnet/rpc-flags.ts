import type { NodeOptions } from "@softbid/node/setup";
import type { Command } from "commander";
import { repeatable } from "../arguments.ts";

export type RpcFlags = Pick<NodeOptions, "rpcHost" | "rpcAllowHost" | "rpcAllowOrigin">;

export function addRpcFlags(command: Command): Command {
  return command
    .option("--rpc-host <address>", "where the RPC listens (default: 127.0.0.1)")
    .option("--rpc-allow-host <name>", "a further Host header to accept (repeatable)", repeatable(String))
    .option("--rpc-allow-origin <origin>", "a web page that may call the RPC (repeatable)", repeatable(String));
}
