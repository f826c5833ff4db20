import type { Block, FinalBlock, Receipt } from "@softbid/chain";
import type { Address } from "@softbid/crypto";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

const total = (amounts: Iterable<bigint>) => [...amounts].reduce((sum, amount) => sum + amount, 0n);

/** Keeps books of its own from the blocks and receipts, and holds the chain's accounts against them. */
export class Money implements Observer {
  readonly #world: World;
  readonly #honestValidators: readonly number[];
  readonly #genesisSupply: bigint;
  readonly #blocks: Block[] = [];
  readonly #packedNonces = new Set<string>();
  /** Balance and deposits together, as the chain has them and as they should be. */
  readonly #actual: Map<Address, bigint>;
  readonly #expected: Map<Address, bigint>;
  #rewards = 0n;

  constructor(world: World, honestValidators: readonly number[]) {
    const { accounts, validators, params } = world.chain.rules.genesis;
    this.#world = world;
    this.#honestValidators = honestValidators;
    this.#actual = new Map(accounts.map(({ address, balance }) => [address, balance]));
    this.#expected = new Map(this.#actual);
    this.#genesisSupply = total(this.#actual.values()) + params.stake * BigInt(validators.length);
  }

  extended(final: FinalBlock): void {
    const { block, execution } = final;
    const { height } = block.header;
    this.#blocks.push(block);
    for (const { address, balance, locked } of execution.changes.accounts) this.#actual.set(address, balance + locked);
    this.#checkSupply(final);
    this.#checkTransfers(block, execution.result.settle.receipts);
    this.#checkSlots(final);
    for (const { validator, reason } of execution.result.slashes) {
      if (!this.#honestValidators.includes(validator)) continue;
      this.#world.fail("no honest slash", `block ${height} slashes v${validator} for ${reason}`);
    }
  }

  #checkSupply({ block, execution }: FinalBlock): void {
    const { validators, burnt } = execution.next.ledger;
    this.#rewards += execution.result.reward;
    const held = total(this.#actual.values()) + total(validators.map(({ stake }) => stake));
    const excess = held + burnt - this.#genesisSupply - this.#rewards;
    if (excess !== 0n) this.#world.fail("supply", `it is off by ${excess} after block ${block.header.height}`);
  }

  /** A deposit is locked for each slot, a winner pays at most its bid for each, and only one winner straddles the edge. */
  #checkSlots({ block, execution }: FinalBlock): void {
    const fail = (detail: string) => this.#world.fail("slots", `in block ${block.header.height}, ${detail}`);
    const { deposit, blockSize, mechanism } = this.#world.chain.rules.params;
    const open = this.#blocks.slice(-2).flatMap(({ pack }) => pack);
    for (const { address, locked } of execution.changes.accounts) {
      const due = total(open.filter(({ sender }) => sender === address).map(({ slots }) => deposit * BigInt(slots)));
      if (locked !== due) fail(`${address} has ${locked} locked and should have ${due}`);
    }
    const [packing, revealing] = this.#blocks.slice(-3);
    const sizesWon = [];
    for (const { position, bid } of block.header.height > 2 ? revealing.reveals : []) {
      const { outcome, paid } = execution.result.settle.receipts[position];
      const { slots } = packing.pack[position];
      if (outcome !== "lost") sizesWon.push(slots);
      if (paid > (outcome === "lost" ? 0n : bid * BigInt(slots))) fail(`position ${position} pays ${paid}`);
    }
    const slotsWon = sizesWon.reduce((sum, slots) => sum + slots, 0);
    // A posted price may fill a block to twice its target.
    const isFixedSize = mechanism === "bayesian" || mechanism === "plateau";
    if (isFixedSize && slotsWon - Math.max(0, ...sizesWon) >= blockSize)
      fail(`the winners take ${sizesWon.join(" + ")} slots`);
  }

  #checkTransfers({ header, pack }: Block, receipts: readonly Receipt[]): void {
    const fail = (detail: string) => this.#world.fail("transfers", `in block ${header.height}, ${detail}`);
    for (const { sender, nonce } of pack) {
      if (this.#packedNonces.has(`${sender} ${nonce}`)) fail(`nonce ${nonce} of ${sender} is packed again`);
      this.#packedNonces.add(`${sender} ${nonce}`);
    }

    const { entryFee } = this.#world.chain.rules.params;
    const [packing, revealing] = this.#blocks.slice(-3);
    const credit = (address: Address, amount: bigint) =>
      this.#expected.set(address, (this.#expected.get(address) ?? 0n) + amount);
    for (const { sender, slots } of pack) credit(sender, -entryFee * BigInt(slots));
    for (const [position, { paid }] of receipts.entries()) credit(packing.pack[position].sender, -paid);
    for (const { position, recipient, amount } of header.height > 2 ? revealing.reveals : []) {
      if (receipts[position].outcome !== "confirmed") continue;
      credit(packing.pack[position].sender, -amount);
      credit(recipient, amount);
    }
    for (const [address, expected] of this.#expected) {
      const actual = this.#actual.get(address) ?? 0n;
      if (actual !== expected || actual < 0n) fail(`${address} holds ${actual} and should hold ${expected}`);
    }
  }
}
