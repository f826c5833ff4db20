/** A flag for each field of a transfer. They only read text: the wallet's schema judges the values. */
import type { StatusView } from "@softbid/client/rpc";
import type { Transfer } from "@softbid/client/wallet";
import { type Command, InvalidArgumentError, Option } from "commander";
import { baseUnits, height } from "../arguments.ts";

/** `send` has switches for `escrow`. */
type Field = Exclude<keyof Transfer, "escrow">;
type Flag = readonly [value: string, help: string, parse: (text: string) => unknown];

function bidOfCap(text: string): (maxBid: bigint) => bigint {
  if (!text.endsWith("%")) {
    const bid = baseUnits(text);
    return () => bid;
  }
  if (!/^\d{1,3}(\.\d{1,4})?%$/.test(text)) throw new InvalidArgumentError("Write a share like 90% or 12.5%.");
  return (maxBid) => (maxBid * BigInt(Math.round(Number.parseFloat(text) * 1e4))) / 1_000_000n;
}

function slotCount(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of slots, from 1 to the block size.");
}

function auctionCount(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of auctions, from 0 to the chain's maxPatience.");
}

const asTyped = (text: string) => text;

const FLAGS = {
  from: ["account", "dev0, dev1 and so on, a key's name or address, or a secret key", asTyped],
  to: ["address", "an address, or an account's name", asTyped],
  amount: ["units", "how many base units to send", baseUnits],
  bid: ["units", "the most that you would pay a slot, or a share of the cap such as 90%", bidOfCap],
  slots: ["count", "how much of the block it takes, which is 1 for a new bid unless you say", slotCount],
  tip: ["units", "for the miner, a slot, under a rule that reads tips", baseUnits],
  patience: ["auctions", "if it loses, stand for up to this many more auctions", auctionCount],
  memo: ["text", "up to 64 bytes for the recipient, which are public once the bid is revealed", asTyped],
  nonce: ["number", "(default: the account's next)", height],
  expiry: ["height", "the last height that may pack it (default: 20 or more blocks ahead)", height],
} as const satisfies Record<Field, Flag>;

export type TransferFlags = { readonly [Name in Field]?: ReturnType<(typeof FLAGS)[Name][2]> };

export const TRANSFER_FIELDS = Object.keys(FLAGS) as Field[];

export function addTransferFlags(command: Command, fields: readonly Field[], required: readonly Field[] = []): Command {
  for (const field of fields) {
    const [value, help, parse]: Flag = FLAGS[field];
    const option = new Option(`--${field} <${value}>`, help).argParser(parse);
    command.addOption(option.makeOptionMandatory(required.includes(field)));
  }
  return command;
}

/** All but the two accounts, whose names are looked up before a node is asked. */
export function termsOf(flags: TransferFlags, { params }: StatusView): Partial<Omit<Transfer, "from" | "to">> {
  const given = TRANSFER_FIELDS.filter((field) => field !== "from" && field !== "to" && flags[field] !== undefined);
  const terms = Object.fromEntries(given.map((field) => [field, flags[field]]));
  return { ...terms, bid: flags.bid?.(BigInt(params.maxBid)) };
}
