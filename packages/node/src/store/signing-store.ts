import { CERTIFICATE, COMMITMENTS, HASH, list, REVEALS, record, STATEMENT, U32, VOTE } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { PROPOSAL } from "../engines/builtin/messages.ts";
import type { SigningRecord } from "../replica/ports.ts";
import { Database, WRITE_NUMBER } from "./database.ts";

const VOTES_KEY = Buffer.from("votes");
const VALID_KEY = Buffer.from("valid");
const WITNESS_KEY = Buffer.from("witness");

export const VOTES = P.struct({
  height: U32,
  votes: list(VOTE, 3),
  locked: P.optional(P.bool, record({ round: U32, value: HASH })),
  /** The writes that hold these parts. */
  validAt: P.optional(P.bool, WRITE_NUMBER),
  witnessAt: P.optional(P.bool, WRITE_NUMBER),
});
export const VALID = P.struct({ proposal: PROPOSAL, prevotes: CERTIFICATE });
export const WITNESS = P.struct({
  statement: STATEMENT,
  items: P.struct({ commitments: COMMITMENTS, reveals: REVEALS }),
});

/** Each part names its write, so that an older one cannot stand in for one that was lost. */
const stamped = <T>(part: P.CoderType<T>) => P.tuple([WRITE_NUMBER, part]) as P.CoderType<[number, T]>;

/** A store of its own, so that deleting a damaged chain cannot make a validator forget what it signed. */
export class SigningStore {
  readonly #database: Database;
  readonly #writtenAt = new WeakMap<object, number>();
  #saved: SigningRecord | undefined;

  static async open(path: string, genesisHash: Hex): Promise<SigningStore> {
    return new SigningStore(await Database.open(path, genesisHash));
  }

  private constructor(database: Database) {
    this.#database = database;
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  async load(): Promise<SigningRecord | undefined> {
    if (this.#database.writes === 0) return undefined;
    const { validAt, witnessAt, ...votes } = await this.#read(VOTES_KEY, VOTES, this.#database.writes);
    const valid = validAt ? await this.#read(VALID_KEY, VALID, validAt) : undefined;
    const witness = witnessAt ? await this.#read(WITNESS_KEY, WITNESS, witnessAt) : undefined;
    this.#saved = { ...votes, valid, witness };
    return this.#saved;
  }

  async save(signing: SigningRecord): Promise<void> {
    const { height, votes, locked, valid, witness } = signing;
    await this.#database.write((put, writeNumber) => {
      // The block and the witnessed items are large, so they are written only when they change.
      const putIfNew = <T extends object>(key: Uint8Array, coder: P.CoderType<T>, part?: T, savedPart?: T) => {
        if (part && part !== savedPart) {
          put(key, stamped(coder).encode([writeNumber, part]));
          this.#writtenAt.set(part, writeNumber);
        }
        return part && this.#writtenAt.get(part);
      };
      const validAt = putIfNew(VALID_KEY, VALID, valid, this.#saved?.valid);
      const witnessAt = putIfNew(WITNESS_KEY, WITNESS, witness, this.#saved?.witness);
      put(VOTES_KEY, stamped(VOTES).encode([writeNumber, { height, votes, locked, validAt, witnessAt }]));
    });
    this.#saved = signing;
  }

  async #read<T extends object>(key: Uint8Array, coder: P.CoderType<T>, writeNumber: number): Promise<T> {
    const stored = await this.#database.get(key);
    const [foundAt, part] = stored ? stamped(coder).decode(stored) : [];
    if (!part || foundAt !== writeNumber) throw this.#database.damaged("a record is missing");
    this.#writtenAt.set(part, writeNumber);
    return part;
  }
}
