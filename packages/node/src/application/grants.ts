import type { Body, Grant, Params } from "@softbid/chain";
import { MAX_GENESIS_AMOUNT, MAX_GRANTS_PER_STATEMENT } from "@softbid/chain";
import type { Address } from "@softbid/crypto";

const MAX_WAITING = 1024;

/** Balances that this validator has been asked to set. They ride in its statements until a block carries one. */
export class Grants {
  readonly #isAllowed: boolean;
  readonly #waiting = new Map<Address, bigint>();

  constructor({ grants }: Params) {
    this.#isAllowed = grants;
  }

  get size(): number {
    return this.#waiting.size;
  }

  request({ address, balance }: Grant): void {
    if (!this.#isAllowed) throw new RangeError("this chain's genesis does not let balances be set. Use the faucet.");
    if (balance < 0n || balance > MAX_GENESIS_AMOUNT)
      throw new RangeError(`give a balance from 0 to ${MAX_GENESIS_AMOUNT}.`);
    if (this.size >= MAX_WAITING)
      throw new RangeError(`${MAX_WAITING} balances wait to be set. Wait for the next block.`);
    this.#waiting.set(address, balance);
  }

  next(): Grant[] {
    return [...this.#waiting].slice(0, MAX_GRANTS_PER_STATEMENT).map(([address, balance]) => ({ address, balance }));
  }

  forgetThoseIn({ statements }: Body): void {
    for (const { address, balance } of statements.flatMap(({ grants }) => grants)) {
      if (this.#waiting.get(address) === balance) this.#waiting.delete(address);
    }
  }
}
