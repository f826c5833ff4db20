import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fromHex, type Hex, toHex } from "@softbid/crypto";
import * as z from "zod";
import { COMMITMENT, type Commitment, OPENING, type Opening } from "../chain/bid.ts";
import { hexSchema } from "../chain/genesis.ts";
import { OWNER_ONLY } from "../files/durable-file.ts";
import { readVersioned, writeVersioned } from "../files/versioned.ts";
import { type Account, accountOf } from "./account.ts";

export interface OpenBid {
  readonly id: Hex;
  readonly commitment: Commitment;
  readonly opening: Opening;
}

const bidSchema = z.strictObject({ commitment: hexSchema(COMMITMENT.size), opening: hexSchema(OPENING.size) });
const keySchema = z.strictObject({ secretKey: hexSchema(32) });
const KEY_NAME = /^[a-z][\w-]{0,31}$/;

export function defaultWalletDir(): string {
  return process.env.SOFTBID_WALLET || join(homedir(), ".softbid-wallet");
}

function namesIn(folder: string): string[] {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files
    .filter((file) => /^[\w-]+\.json$/.test(file))
    .map((file) => file.slice(0, -".json".length))
    .sort();
}

function writeSecret(folder: string, name: string, fields: object): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeVersioned(join(folder, `${name}.json`), fields, OWNER_ONLY);
}

/** One file for each key and each open bid, so that many processes can share a wallet without a lock. */
export class WalletFolder {
  readonly #keys: string;
  readonly #bids: string;

  constructor(dir = defaultWalletDir()) {
    this.#keys = join(dir, "keys");
    this.#bids = join(dir, "bids");
  }

  keyNames(): string[] {
    return namesIn(this.#keys);
  }

  key(name: string): Account {
    return accountOf(readVersioned(join(this.#keys, `${name}.json`), keySchema).secretKey);
  }

  addKey(name: string, { secretKey }: Account): void {
    if (!KEY_NAME.test(name) || /^(dev\d+$|sb1)/.test(name)) {
      const rule = "Use up to 32 letters, digits or dashes that begin in lower case, and not with sb1 or like dev0";
      throw new RangeError(`${JSON.stringify(name)} cannot name a key. ${rule}.`);
    }
    if (existsSync(join(this.#keys, `${name}.json`)))
      throw new Error(`the key ${name} exists already. Choose another name.`);
    writeSecret(this.#keys, name, { secretKey });
  }

  /** Bids are kept by chain, so those of a devnet that was reset are simply never seen again. */
  openBidIds(genesisHash: Hex): Hex[] {
    return namesIn(join(this.#bids, genesisHash));
  }

  /** Nothing if another process has just finished with it. */
  openBid(genesisHash: Hex, id: Hex): OpenBid | undefined {
    const path = join(this.#bids, genesisHash, `${id}.json`);
    try {
      const { commitment, opening } = readVersioned(path, bidSchema);
      return { id, commitment: COMMITMENT.decode(fromHex(commitment)), opening: OPENING.decode(fromHex(opening)) };
    } catch (error) {
      if (existsSync(path)) throw error;
      return undefined;
    }
  }

  saveBid(genesisHash: Hex, { id, commitment, opening }: OpenBid): void {
    const fields = { commitment: toHex(COMMITMENT.encode(commitment)), opening: toHex(OPENING.encode(opening)) };
    writeSecret(join(this.#bids, genesisHash), id, fields);
  }

  forgetBid(genesisHash: Hex, id: Hex): void {
    rmSync(join(this.#bids, genesisHash, `${id}.json`), { force: true });
  }
}
