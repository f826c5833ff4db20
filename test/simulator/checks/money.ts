import type { Block, FinalBlock } from "@softbid/chain";
import type { Address } from "@softbid/crypto";
import { ruleNamed } from "@softbid/mechanism";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";
import { nameOf, type Receipts } from "./receipts.ts";

const total = (amounts: Iterable<bigint>) => [...amounts].reduce((sum, amount) => sum + amount, 0n);

/** Keeps books of its own from the blocks and receipts, and holds the chain's accounts against them. */
export class Money implements Observer {
  readonly #world: World;
  readonly #genesisSupply: bigint;
  readonly #receipts: Receipts;
  readonly #packedNonces = new Set<string>();
  /** Balance and deposits together, as the chain has them and as they should be. */
  readonly #actual: Map<Address, bigint>;
  readonly #expected: Map<Address, bigint>;
  #stakes: readonly bigint[];
  #rewards = 0n;

  constructor(world: World, receipts: Receipts) {
    const { accounts, validators, params } = world.chain.rules.genesis;
    this.#world = world;
    this.#receipts = receipts;
    this.#actual = new Map(accounts.map(({ address, balance }) => [address, balance]));
    this.#expected = new Map(this.#actual);
    this.#stakes = validators.map(() => params.stake);
    this.#genesisSupply = total(this.#actual.values()) + params.stake * BigInt(validators.length);
  }

  extended(final: FinalBlock): void {
    const { block, execution } = final;
    const { height, miner } = block.header;
    for (const { address, balance, locked } of execution.changes.accounts) this.#actual.set(address, balance + locked);
    this.#checkSupply(final);
    this.#runTransfers(block);
    this.#checkStakes(final);
    this.#checkBalances(height);
    this.#checkSlots(final);
    for (const { validator, reason } of execution.result.slashes) {
      if (!this.#world.isHonest(validator)) continue;
      this.#world.fail("no honest slash", `block ${height} slashes v${validator} for ${reason}`);
    }
    const { ignored, dropped } = execution.result.fines;
    if (ignored + dropped > 0n && this.#world.isHonest(miner)) {
      this.#world.fail("no honest fine", `block ${height} fines v${miner} ${ignored} and ${dropped}`);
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
    const { deposit, blockSize, mechanism } = this.#world.paramsAt(block.header.height - 2);
    const open = this.#receipts.open.map(({ commitment }) => commitment);
    for (const { address, locked } of execution.changes.accounts) {
      const due = total(open.filter(({ sender }) => sender === address).map(({ slots }) => deposit * BigInt(slots)));
      if (locked !== due) fail(`${address} has ${locked} locked and should have ${due}`);
    }
    const sizesWon = [];
    for (const ended of this.#receipts.ended) {
      const { commitment, reveal, outcome, paid } = ended;
      if (!reveal) continue;
      if (outcome !== "lost") sizesWon.push(commitment.slots);
      if (paid > (outcome === "lost" ? 0n : reveal.bid * BigInt(commitment.slots)))
        fail(`${nameOf(ended)} pays ${paid}`);
    }
    const slotsWon = sizesWon.reduce((sum, slots) => sum + slots, 0);
    // A posted price may fill a block to twice its target.
    const isFixedSize = ruleNamed(mechanism).about.family !== "rival";
    if (isFixedSize && slotsWon - Math.max(0, ...sizesWon) >= blockSize)
      fail(`the winners take ${sizesWon.join(" + ")} slots`);
  }

  #runTransfers({ header, pack }: Block): void {
    const fail = (detail: string) => this.#world.fail("transfers", `in block ${header.height}, ${detail}`);
    for (const { sender, nonce } of pack) {
      if (this.#packedNonces.has(`${sender} ${nonce}`)) fail(`nonce ${nonce} of ${sender} is packed again`);
      this.#packedNonces.add(`${sender} ${nonce}`);
    }

    const { entryFee } = this.#world.paramsAt(header.height);
    const credit = (address: Address, amount: bigint) =>
      this.#expected.set(address, (this.#expected.get(address) ?? 0n) + amount);
    for (const { sender, slots } of pack) credit(sender, -entryFee * BigInt(slots));
    for (const { commitment, reveal, outcome, paid } of this.#receipts.ended) {
      credit(commitment.sender, -paid);
      if (!reveal || outcome !== "confirmed") continue;
      credit(commitment.sender, -reveal.amount);
      credit(reveal.recipient, reveal.amount);
    }
  }

  /**
   * What is sent to a stake address is stake, once its owner has joined. Only a slash takes from any but the miner's, even
   * after its owner has left, since no run is long enough for evidence to lapse.
   */
  #checkStakes({ block: { header }, execution }: FinalBlock): void {
    const { chain, head } = this.#world;
    const stakes = execution.next.ledger.validators.map(({ stake }) => stake);
    for (const { index, stakeAddress } of head.roster) {
      const sent = chain.rules.version.takesChanges ? (this.#expected.get(stakeAddress) ?? 0n) : 0n;
      if (sent > 0n) this.#expected.set(stakeAddress, 0n);
      if (sent > 0n && index < this.#stakes.length) this.#world.count("stake topped up");
      const slashes = execution.result.slashes.filter(({ validator }) => validator === index);
      const due = (this.#stakes[index] ?? 0n) + sent - total(slashes.map(({ amount }) => amount));
      if (stakes[index] === due || (index === header.miner && stakes[index] < due)) continue;
      this.#world.fail("stakes", `after block ${header.height}, v${index} has ${stakes[index]} and should have ${due}`);
    }
    this.#stakes = stakes;
  }

  #checkBalances(height: number): void {
    for (const [address, expected] of this.#expected) {
      const actual = this.#actual.get(address) ?? 0n;
      if (actual === expected && actual >= 0n) continue;
      this.#world.fail("transfers", `in block ${height}, ${address} holds ${actual} and should hold ${expected}`);
    }
  }
}
