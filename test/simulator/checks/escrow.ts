import {
  type Block,
  type FinalBlock,
  type HashedEnvelope,
  hashed,
  type Opening,
  openEnvelope,
  transactionId,
} from "@softbid/chain";
import { CHEAP_ESCROW } from "@softbid/chain/testing";
import type { Hex } from "@softbid/crypto";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

/** On a sound network a leaver never forfeits, and f validators learn nothing of its bid until a final pack holds it. */
export class Escrowed implements Observer {
  /** Every leaver's envelope that has crossed the network, and what all the keys together find in it. */
  readonly seen = new Map<Hex, { envelope: HashedEnvelope; opening?: Opening }>();
  /** Those that a change of the set has left without a net. */
  readonly unprotected = new Set<Hex>();
  readonly #world: World;
  readonly #idOfPiece = new Map<Hex, Hex>();
  readonly #finalIds = new Set<Hex>();
  readonly #packs = new Map<number, Block["pack"]>();

  constructor(world: World) {
    this.#world = world;
  }

  received(machine: Machine, message: Message): void {
    const world = this.#world;
    if (message.type === "pieces") {
      const early = message.pieces
        .map(({ piece }) => this.#idOfPiece.get(piece))
        .find((id) => id && !this.#finalIds.has(id));
      if (early) world.fail("no early opening", `${machine.name} hears a piece of ${early}, which no final pack holds`);
    }
    for (const each of message.type === "envelopes" ? message.envelopes : []) {
      if (!world.isOneOf("leavers", each.head.sender)) continue;
      const envelope = hashed(world.chain.rules.genesisHash, each);
      if (this.seen.has(envelope.id)) continue;
      this.seen.set(envelope.id, { envelope });
      world.wakeAfter(0, () => this.#examine(envelope));
    }
  }

  saved(_: Machine, { block }: FinalBlock): void {
    const world = this.#world;
    for (const commitment of block.pack) {
      if (world.isOneOf("leavers", commitment.sender))
        this.#finalIds.add(transactionId(world.chain.rules.genesisHash, commitment));
    }
  }

  extended({ block, execution }: FinalBlock): void {
    const world = this.#world;
    const auction = block.header.height - 2;
    this.#packs.set(block.header.height, block.pack);
    for (const [position, commitment] of (this.#packs.get(auction) ?? []).entries()) {
      const { sender } = commitment;
      const isForfeited = execution.result.settle.receipts[position].outcome === "forfeited";
      if (world.isOneOf("forgers", sender) && isForfeited) world.count("false envelope forfeits");
      if (!world.isOneOf("leavers", sender)) continue;
      if (this.unprotected.has(transactionId(world.chain.rules.genesisHash, commitment))) continue;
      if (isForfeited) world.fail("no escrowed bid forfeits", `position ${position} of auction ${auction}`);
      else world.count("envelope opened");
    }
  }

  async #examine(envelope: HashedEnvelope): Promise<void> {
    const world = this.#world;
    // A cheap public key gives its secret away.
    const decrypting = envelope.pieces.map(({ validator, ciphertext }) =>
      CHEAP_ESCROW.decrypt(ciphertext, world.head.roster[validator].publicKey.slice(2), envelope.id),
    );
    const pieces = (await Promise.all(decrypting)) as Hex[];
    for (const piece of pieces) this.#idOfPiece.set(piece, envelope.id);
    this.seen.set(envelope.id, { envelope, opening: await openEnvelope(CHEAP_ESCROW, envelope, pieces) });
    const mostFaulty = Math.floor((pieces.length - 1) / 3);
    if (await openEnvelope(CHEAP_ESCROW, envelope, pieces.slice(0, mostFaulty))) {
      world.fail("no early opening", `${mostFaulty} validators can open ${envelope.id}`);
    }
  }
}
