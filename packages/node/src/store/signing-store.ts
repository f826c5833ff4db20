import type { Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { COMMITMENTS, REVEALS } from "../chain/block.ts";
import { STATEMENT } from "../chain/statement.ts";
import { CERTIFICATE, VOTE } from "../chain/vote.ts";
import { PROPOSAL } from "../consensus/proposal.ts";
import { FLAG, HASH, list, record, U32 } from "../encoding/fields.ts";
import type { SigningRecord } from "../replica/ports.ts";
import { type Database, openDatabase, withChecksum, withoutChecksum } from "./database.ts";
import { DamagedStoreError, explainStoreFault } from "./errors.ts";

const VOTES_KEY = Buffer.from("votes");
const VALID_KEY = Buffer.from("valid");
const WITNESS_KEY = Buffer.from("witness");

const VOTES = P.struct({
  height: U32,
  votes: list(VOTE, 3),
  locked: P.optional(P.bool, record({ round: U32, value: HASH })),
  hasValid: FLAG,
  hasWitness: FLAG,
});
const VALID = P.struct({ proposal: PROPOSAL, prevotes: CERTIFICATE });
const WITNESS = P.struct({ statement: STATEMENT, items: P.struct({ commitments: COMMITMENTS, reveals: REVEALS }) });

/** A store of its own, so that deleting a damaged chain cannot make a validator forget what it signed. */
export class SigningStore {
  readonly #database: Database;
  #saved: SigningRecord | undefined;

  static async open(path: string, genesisHash: Hex): Promise<SigningStore> {
    return new SigningStore(await openDatabase(path, genesisHash));
  }

  private constructor(database: Database) {
    this.#database = database;
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  async load(): Promise<SigningRecord | undefined> {
    const read = async <T>(key: Uint8Array, coder: P.CoderType<T>) => {
      const stored = await this.#database.get(key);
      if (!stored) throw new DamagedStoreError(this.#database.location, "a record is missing");
      return coder.decode(withoutChecksum(this.#database, stored));
    };
    try {
      if (!(await this.#database.has(VOTES_KEY))) return undefined;
      const { hasValid, hasWitness, ...votes } = await read(VOTES_KEY, VOTES);
      const valid = hasValid ? await read(VALID_KEY, VALID) : undefined;
      const witness = hasWitness ? await read(WITNESS_KEY, WITNESS) : undefined;
      this.#saved = { ...votes, valid, witness };
      return this.#saved;
    } catch (error) {
      throw explainStoreFault(this.#database.location, error);
    }
  }

  /** The block and the witnessed items are large, so they are written only when they change. */
  async save(signing: SigningRecord): Promise<void> {
    const { height, votes, locked, valid, witness } = signing;
    try {
      const batch = this.#database.batch();
      const present = { hasValid: valid !== undefined, hasWitness: witness !== undefined };
      batch.put(VOTES_KEY, withChecksum(VOTES.encode({ height, votes, locked, ...present })));
      if (valid && valid !== this.#saved?.valid) batch.put(VALID_KEY, withChecksum(VALID.encode(valid)));
      if (witness && witness !== this.#saved?.witness) batch.put(WITNESS_KEY, withChecksum(WITNESS.encode(witness)));
      await batch.write({ sync: true });
      this.#saved = signing;
    } catch (error) {
      throw explainStoreFault(this.#database.location, error);
    }
  }
}
