import { existsSync } from "node:fs";
import { ENVELOPE, type Envelope, type HashedEnvelope } from "@softbid/chain";
import { fromHex, type Hex } from "@softbid/crypto";
import { Database } from "./database.ts";

const keyOf = (id: Hex) => fromHex(`65${id}`);
const EVERY_ENVELOPE = { gte: keyOf("00".repeat(32)), lte: keyOf("ff".repeat(32)) };

/** A validator's envelopes. It is made with the first, and changes that come during one write share the next. */
export class EnvelopeStore {
  readonly #open: () => Promise<Database>;
  readonly #exists: boolean;
  #database: Database | undefined;
  /** `undefined` removes one. */
  #changes = new Map<Hex, Envelope | undefined>();
  #lastWrite = Promise.resolve();

  constructor(path: string, genesisHash: Hex) {
    this.#open = async () => (this.#database ??= await Database.open(path, genesisHash));
    this.#exists = existsSync(path);
  }

  async load(): Promise<Envelope[]> {
    const entries = this.#exists ? await (await this.#open()).entries(EVERY_ENVELOPE) : [];
    return entries.map(([, stored]) => ENVELOPE.decode(stored));
  }

  /** Resolves when this change and every earlier one is durable. After a failed write, nothing more is written. */
  save(added: readonly HashedEnvelope[], removed: readonly Hex[]): Promise<void> {
    const wasIdle = this.#changes.size === 0;
    for (const envelope of added) this.#changes.set(envelope.id, envelope);
    for (const id of removed) this.#changes.set(id, undefined);
    if (wasIdle && this.#changes.size > 0) this.#lastWrite = this.#lastWrite.then(() => this.#write());
    return this.#lastWrite;
  }

  /** Whoever saved has heard of any failure. */
  async close(): Promise<void> {
    await this.#lastWrite.catch(() => {});
    await this.#database?.close();
  }

  async #write(): Promise<void> {
    const database = await this.#open();
    const changes = [...this.#changes];
    this.#changes = new Map();
    await database.write(
      (put) => {
        for (const [id, envelope] of changes) if (envelope) put(keyOf(id), ENVELOPE.encode(envelope));
      },
      changes.flatMap(([id, envelope]) => (envelope ? [] : [keyOf(id)])),
    );
  }
}
