/** One broadcast is not enough for liveness, so when a height stalls, peers tell each other what they hold, and send the rest. */
import type { Hex } from "@softbid/crypto";
import type { Context } from "../sync/context.ts";
import type { Status } from "../sync/messages.ts";
import { itemCountOf, type Message, type SignedMessage, signedPartOf } from "./messages.ts";
import type { PeerId } from "./ports.ts";

/** A message that a peer lacks is most often still on its way, and the more so the larger it is. */
const PATIENCE_MS = 200;
const PATIENCE_PER_ITEM_MS = 0.1;

/** For one height. */
export class Repair {
  readonly #context: Context<Message>;
  /** By signature. */
  readonly #resendAtMs = new Map<PeerId, Map<Hex, number>>();

  constructor(context: Context<Message>) {
    this.#context = context;
  }

  /** Sends the statements that the peer lacks, and then these messages of the engine's. */
  help(peer: PeerId, theirs: Status, fromEngine: readonly SignedMessage[]): void {
    const { mempool, outbox, elapsedMs } = this.#context;
    const nowMs = elapsedMs();
    const resendAtMs = this.#resendAtMs.get(peer) ?? new Map<Hex, number>();
    this.#resendAtMs.set(peer, resendAtMs);
    const statements = [...mempool.statements.values()]
      .filter(({ validator }) => !theirs.statements.includes(validator))
      .map((statement) => ({ type: "statement", statement }) as const);
    for (const message of [...statements, ...fromEngine]) {
      const { signature } = signedPartOf(message);
      const dueMs = resendAtMs.get(signature);
      if (dueMs !== undefined && nowMs < dueMs) continue;
      if (dueMs !== undefined) outbox.send([peer], message);
      resendAtMs.set(signature, nowMs + PATIENCE_MS + PATIENCE_PER_ITEM_MS * itemCountOf(message));
    }
  }

  forget(peer: PeerId): void {
    this.#resendAtMs.delete(peer);
  }
}
