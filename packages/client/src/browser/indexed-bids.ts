import { validate } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import { type IDBPDatabase, openDB } from "idb";
import { bidRecordSchema, recordOf } from "../bid-record.ts";
import type { BidStore, OpenBid } from "../ports.ts";

const TABLE = "bids";
const keyOf = (genesisHash: Hex, id: Hex) => `${genesisHash}/${id}`;

/** Open bids in IndexedDB, which all of a site's tabs share. Any tab may finish any bid, since revealing twice is harmless. */
class IndexedBids implements BidStore {
  readonly #database: IDBPDatabase;
  #records = new Map<string, unknown>();

  constructor(database: IDBPDatabase) {
    this.#database = database;
  }

  async refresh(): Promise<void> {
    const { store } = this.#database.transaction(TABLE);
    const [keys, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
    this.#records = new Map(keys.map((key, at) => [`${key}`, records[at]]));
  }

  async saveBid(genesisHash: Hex, bid: OpenBid): Promise<void> {
    const [key, record] = [keyOf(genesisHash, bid.id), recordOf(bid)];
    // By default a browser reports a write before the disk has it.
    const { store, done } = this.#database.transaction(TABLE, "readwrite", { durability: "strict" });
    await Promise.all([store.put(record, key), done]);
    this.#records.set(key, record);
  }

  openBidIds(genesisHash: Hex): Hex[] {
    const start = keyOf(genesisHash, "");
    return [...this.#records.keys()].flatMap((key) => (key.startsWith(start) ? key.slice(start.length) : []));
  }

  openBid(genesisHash: Hex, id: Hex): OpenBid | undefined {
    const record = this.#records.get(keyOf(genesisHash, id));
    return record ? { id, ...validate(bidRecordSchema, record, `the stored bid ${id} is damaged`) } : undefined;
  }

  async forgetBid(genesisHash: Hex, id: Hex): Promise<void> {
    await this.#database.delete(TABLE, keyOf(genesisHash, id));
    this.#records.delete(keyOf(genesisHash, id));
  }
}

export async function openBidStore(name = "softbid-wallet"): Promise<BidStore> {
  if (!globalThis.indexedDB) {
    throw new Error("there is no IndexedDB here to keep open bids in. Use a browser, or resolve the package for Node.");
  }
  const bids = new IndexedBids(await openDB(name, 1, { upgrade: (database) => database.createObjectStore(TABLE) }));
  await bids.refresh();
  return bids;
}
