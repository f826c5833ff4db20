import type { Body, Grant, Params } from "@softbid/chain";
import { InvalidInputError, MAX_GENESIS_AMOUNT, MAX_GRANTS_PER_STATEMENT } from "@softbid/chain";
import type { Address } from "@softbid/crypto";

const MAX_WAITING = 1024;

/** Balances that this validator has been asked to set. They ride in its statements until a block carries one. */
export class Grants {
  readonly #isAllowed: boolean;
  readonly #waiting = new Map<Address, bigint>();

  constructor({ grants }: Params) {
    this.#isAllowed = grants;
  }

  has(address: Address): boolean {
    return this.#waiting.has(address);
  }

  request({ address, balance }: Grant): void {
    if (!this.#isAllowed)
      throw new InvalidInputError("this chain's genesis does not let balances be set. Use the faucet.");
    if (balance < 0n || balance > MAX_GENESIS_AMOUNT)
      throw new InvalidInputError(`give a balance from 0 to ${MAX_GENESIS_AMOUNT}.`);
    if (this.#waiting.size >= MAX_WAITING)
      throw new InvalidInputError(`${MAX_WAITING} balances wait to be set. Wait for the next block.`);
    this.#waiting.set(address, balance);
  }

  next(): Grant[] {
    return [...this.#waiting].slice(0, MAX_GRANTS_PER_STATEMENT).map(([address, balance]) => ({ address, balance }));
  }

  withdraw({ address, balance }: Grant): void {
    if (this.#waiting.get(address) === balance) this.#waiting.delete(address);
  }

  forgetThoseIn({ statements }: Body): void {
    for (const grant of statements.flatMap(({ grants }) => grants)) this.withdraw(grant);
  }
}
