import type { Client } from "@softbid/client/rpc";
import type { Command } from "commander";
import { repeatable } from "../arguments.ts";
import { addSourceFlags, rpcClient, type SourceFlags } from "../chain/source.ts";

export interface WalletFlags extends SourceFlags {
  readonly wallet?: string;
  readonly fallbackRpc?: readonly Client[];
}

export function addWalletFlags(command: Command): Command {
  const help = "where keys and open bids are kept (default: $SOFTBID_WALLET, or ~/.softbid-wallet)";
  return addSourceFlags(command).option("--wallet <folder>", help);
}

export function addBiddingFlags(command: Command): Command {
  const help = "another node to reveal through, beside the devnet's own; may be repeated";
  return addWalletFlags(command).option("--fallback-rpc <url>", help, repeatable(rpcClient));
}
