import {
  type Commitment,
  type Envelope,
  type FinalBlock,
  hashed,
  type Opening,
  sealEnvelope,
  signCommitment,
  transactionId,
} from "@softbid/chain";
import { CHEAP_ESCROW } from "@softbid/chain/testing";
import { type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import type { Escrowed } from "../checks/escrow.ts";
import type { Machine } from "../machine.ts";
import { throughTheWire, type VirtualNetwork } from "../network.ts";
import type { Observer } from "../observer.ts";
import type { Random } from "../random.ts";
import { ZERO_BID } from "../users/sybils.ts";
import type { World } from "../world.ts";

export const ESCROW_CHEATS = [
  "false piece",
  "envelope to some",
  "reveal raced",
  "false envelope",
  "envelope flood",
] as const;
export type EscrowCheat = (typeof ESCROW_CHEATS)[number];

const FLOOD_PER_SYBIL = 30;
const FALSE_PIECE = "11".repeat(33);

/** The faulty validators always sign receipts and then keep their pieces. On top of that, they and their friends do these. */
export class EscrowCheats implements Observer {
  readonly #world: World;
  readonly #network: VirtualNetwork;
  readonly #escrowed: Escrowed;
  readonly #cheats: readonly EscrowCheat[];
  readonly #random: Random;
  #height = -1;

  constructor(world: World, network: VirtualNetwork, escrowed: Escrowed, cheats: readonly EscrowCheat[]) {
    this.#world = world;
    this.#network = network;
    this.#escrowed = escrowed;
    this.#cheats = cheats;
    this.#random = world.random("escrow cheats");
    const shunned = cheats.includes("envelope to some") ? this.#random.atLeastOne(world.chain.validators, 0.4) : [];
    network.interferences.add((packet) => {
      const { from, to, message } = packet;
      const isShunned = message.type === "envelopes" && shunned.some(({ index }) => index === to.role.validator);
      const isOwnWork =
        message.type === "reveals" || (message.type === "pieces" && message.pieces[0].piece !== FALSE_PIECE);
      if (from.role.isHonest || !(isShunned || isOwnWork)) return;
      world.count(isShunned ? "envelope to some" : "piece withheld");
      packet.copies = 0;
    });
  }

  started(machine: Machine): void {
    this.#world.wakeAfter(150, () => this.#abuse(machine));
  }

  saved(machine: Machine, { block }: FinalBlock): void {
    const world = this.#world;
    const height = block.header.height + 1;
    const packed = block.pack.flatMap((commitment, position) =>
      world.isOneOf("leavers", commitment.sender) ? { commitment, position } : [],
    );
    world.wakeAfter(this.#random.between(0, 50), () => this.#abuse(machine));
    if (packed.length === 0) return;
    if (!machine.role.isHonest && this.#cheats.includes("false piece")) {
      const pieces = packed.flatMap(({ position }) =>
        world.head.roster.map(({ index }) => ({ position, validator: index, piece: FALSE_PIECE })),
      );
      world.count("false piece");
      this.#network.gossip(machine, { type: "pieces", height, pieces });
    }
    // A real cheat would need one honest piece first. These know the opening at once.
    if (this.#cheats.includes("reveal raced") && this.#random.chance(0.5)) {
      const reveals = packed.flatMap(({ commitment, position }) => {
        const opening = this.#escrowed.seen.get(transactionId(world.chain.rules.genesisHash, commitment))?.opening;
        return opening ? { position, ...opening } : [];
      });
      world.count("reveal raced");
      machine.whisper({ type: "reveals", height, reveals });
    }
  }

  /** Once a height, through whichever node is there first. */
  async #abuse(machine: Machine): Promise<void> {
    const { replica } = machine;
    if (!replica || replica.chain.height <= this.#height) return;
    const { height, accounts } = replica.chain;
    const { rules } = replica.chain;
    const commit = (user: KeyPair, opening: Opening) =>
      signCommitment(rules, user, opening, { nonce: accounts.fundsOf(user.address).nonce, expiry: height + 60 });
    this.#height = height;
    for (const forger of this.#cheats.includes("false envelope") ? this.#world.users.forgers : []) {
      const commitment = commit(forger, ZERO_BID);
      this.#hand(await this.#forgeries(forger, commitment));
      replica.bids.submitCommitment(commitment);
      this.#world.count("false envelope");
    }
    for (const sybil of this.#cheats.includes("envelope flood") && height < 2 ? this.#world.users.sybils : []) {
      const openings = Array.from({ length: FLOOD_PER_SYBIL }, (_, at) => ({
        ...ZERO_BID,
        salt: sha256(uint32Hex(at)),
      }));
      const flood = await Promise.all(openings.map((opening) => this.#seal(sybil, commit(sybil, opening), opening)));
      this.#hand(() => flood);
      this.#world.count("envelope flood");
    }
  }

  /** Each is signed by its sender, so no node can refuse it. */
  async #forgeries(forger: KeyPair, commitment: Commitment): Promise<() => Envelope[]> {
    const { genesisHash, signatures } = this.#world.chain.rules;
    const sound = await this.#seal(forger, commitment, ZERO_BID);
    const other = await this.#seal(forger, commitment, { ...ZERO_BID, bid: 1n });
    const [{ envelope: victim } = { envelope: other }] = this.#escrowed.seen.values();
    const changed = (change: Partial<Envelope>): Envelope => {
      const unsigned = hashed(genesisHash, { ...sound, ...change });
      return { ...unsigned, head: { ...commitment, signature: signatures.sign(unsigned.hash, forger.secretKey) } };
    };
    const choices = this.#random.pick([
      [other],
      [sound, other],
      [changed({ lockedOpening: other.lockedOpening })],
      [changed({ pieces: sound.pieces.map((piece, at) => (at % 2 ? other.pieces[at] : piece)) })],
      [changed({ lockedOpening: victim.lockedOpening, pieces: victim.pieces })],
    ]);
    return () => [this.#random.pick(choices)];
  }

  #seal(user: KeyPair, commitment: Commitment, opening: Opening) {
    const { genesisHash, signatures } = this.#world.chain.rules;
    const sealable = {
      commitment,
      opening,
      isDetached: true,
      sign: (digest: string) => signatures.sign(digest, user.secretKey),
    };
    return sealEnvelope(CHEAP_ESCROW, genesisHash, this.#world.head.validators.members, sealable);
  }

  /** To each node directly, as a peer can. */
  #hand(envelopesFor: () => Envelope[]): void {
    for (const { replica } of this.#network.machines) {
      const [peer] = replica?.peers.keys() ?? [];
      if (peer)
        replica?.receive({
          peer,
          message: throughTheWire({ type: "envelopes", height: 1, envelopes: envelopesFor() }),
        });
    }
  }
}
