import { existsSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { hexSchema } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import * as z from "zod";
import { type Account, accountOf } from "../account.ts";
import { bidRecordSchema, recordOf } from "../bid-record.ts";
import { OWNER_ONLY } from "../files/durable-file.ts";
import { readVersioned, writeVersioned } from "../files/versioned.ts";
import type { BidStore, OpenBid } from "../ports.ts";
import { isAnotherLivingProcess, isThisProcess, THIS_PROCESS } from "./process-mark.ts";

const keySchema = z.strictObject({ secretKey: hexSchema(32) });
/** With the process that last took it on. */
const bidFileSchema = bidRecordSchema.extend({ pid: z.int().positive().optional(), started: z.string().optional() });
const KEY_NAME = /^[a-z][\w-]{0,31}$/;
/** A process can be suspended, so a claim on a bid lapses unless it is renewed. */
const CLAIM_MS = 15_000;

function defaultWalletDir(): string {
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

const readClaim = (path: string) => readVersioned(path, bidFileSchema);

function readBid(path: string, id: Hex): OpenBid {
  const { pid, started, ...bid } = readClaim(path);
  return { id, ...bid };
}

/** A claim only saves doing the work twice, so trouble with one must never hold up a reveal. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** One file for each key and each open bid, so that many processes can share a wallet without a lock. */
export class WalletFolder implements BidStore {
  readonly #keys: string;
  readonly #bids: string;
  /** A bid never changes, and every commit looks at all that are open. */
  #parsed = new Map<Hex, OpenBid | undefined>();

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

  openBidIds(genesisHash: Hex): Hex[] {
    const ids = namesIn(join(this.#bids, genesisHash));
    this.#parsed = new Map(ids.map((id) => [id, this.#parsed.get(id)]));
    return ids;
  }

  /** Nothing if another process has just finished with it. */
  openBid(genesisHash: Hex, id: Hex): OpenBid | undefined {
    const path = this.#bidPath(genesisHash, id);
    if (!existsSync(path)) return undefined;
    try {
      const bid = this.#parsed.get(id) ?? readBid(path, id);
      this.#parsed.set(id, bid);
      return { ...bid };
    } catch (error) {
      if (existsSync(path)) throw error;
      return undefined;
    }
  }

  saveBid(genesisHash: Hex, bid: OpenBid): void {
    writeSecret(join(this.#bids, genesisHash), bid.id, { ...recordOf(bid), ...THIS_PROCESS });
  }

  isClaimedElsewhere(genesisHash: Hex, id: Hex): boolean {
    const path = this.#bidPath(genesisHash, id);
    const isFresh = () => Math.abs(Date.now() - statSync(path).mtimeMs) < CLAIM_MS;
    return ifPossible(() => isFresh() && isAnotherLivingProcess(readClaim(path))) ?? false;
  }

  claimBid(genesisHash: Hex, bid: OpenBid): void {
    const path = this.#bidPath(genesisHash, bid.id);
    ifPossible(() => {
      if (isThisProcess(readClaim(path))) utimesSync(path, new Date(), new Date());
      else if (!this.isClaimedElsewhere(genesisHash, bid.id)) this.saveBid(genesisHash, bid);
    });
  }

  releaseBid(genesisHash: Hex, id: Hex): void {
    ifPossible(() => utimesSync(this.#bidPath(genesisHash, id), 0, 0));
  }

  forgetBid(genesisHash: Hex, id: Hex): void {
    rmSync(this.#bidPath(genesisHash, id), { force: true });
  }

  #bidPath(genesisHash: Hex, id: Hex): string {
    return join(this.#bids, genesisHash, `${id}.json`);
  }
}

export async function openBidStore(dir: string | undefined): Promise<BidStore> {
  return new WalletFolder(dir);
}
