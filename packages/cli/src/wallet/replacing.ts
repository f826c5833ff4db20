/** What `replace` and `drop` share. */

import { WalletFolder } from "@softbid/client/folder";
import type { Account } from "@softbid/client/wallet";
import { formatAddress } from "@softbid/crypto";
import type { Command } from "commander";
import { outcomeOf } from "../chain/bid-text.ts";
import { fits, type ShortHash, shortHash } from "../chain/short-hash.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { addBiddingFlags, type WalletFlags } from "./flags.ts";
import { accountNamed } from "./names.ts";
import { commitAndFinish, failIfMoneyWasLost } from "./sender.ts";
import { type Session, withWallet } from "./session.ts";

export interface ReplacingFlags extends WalletFlags {
  readonly from?: string;
}

export function addReplacingFlags(command: Command): Command {
  return addBiddingFlags(command)
    .argument("<id>", "the id that softbid send printed, or its start", shortHash)
    .option("--from <account>", "the sender's key (default: the one in the wallet or the devnet)");
}

function openBidFor({ status, wallet }: Session, wanted: ShortHash, flags: WalletFlags) {
  const ids = wallet.unfinished({ all: true }).filter((id) => fits(id, wanted));
  if (ids.length > 1) throw new Error(`${wanted.start} has several matches. Give more of it.`);
  const bid = ids[0] && new WalletFolder(flags.wallet).openBid(status.genesisHash, ids[0]);
  if (bid) return bid;
  throw new Error(`this wallet has no open bid ${wanted.start}. Use the wallet that sent it, and its latest id.`);
}

/** Follows the old bid too, and reveals whichever is packed. It fails unless that is the new one. */
export function replaceAndReport(
  wanted: ShortHash,
  flags: ReplacingFlags,
  replace: (session: Session, id: string, from: Account) => Promise<string>,
  describe = outcomeOf,
): Promise<void> {
  return withWallet(flags, async (session) => {
    const old = openBidFor(session, wanted, flags);
    const from = await accountNamed(flags.from ?? formatAddress(old.commitment.sender), flags);
    let newId = old.id;
    const last = await commitAndFinish(session, async () => {
      newId = await replace(session, old.id, from).catch((error) => {
        // The old bid stands, and must be revealed here if its sender has gone.
        if (!session.wallet.unfinished().includes(old.id)) throw error;
        note(`error: ${error.message}`);
        return old.id;
      });
      return newId;
    });
    const isReplaced = newId !== old.id && last.id === newId;
    if (newId !== old.id && !isReplaced)
      note(`error: the earlier bid ${last.id} was packed first. It was revealed instead.`);
    if (flags.json) printJson(last);
    else print((isReplaced ? describe : outcomeOf)(last));
    if (!isReplaced) process.exitCode = 1;
    failIfMoneyWasLost(last);
  });
}
