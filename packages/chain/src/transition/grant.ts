import type { Grant } from "../types/statement.ts";
import type { Books } from "./books.ts";

/** New money counts among the rewards, and money taken away is burnt, so the supply still adds up. */
export function applyGrant(books: Books, { address, balance }: Grant): void {
  const funds = books.accounts.edit(address);
  if (balance > funds.balance) books.rewards += balance - funds.balance;
  else books.burnt += funds.balance - balance;
  funds.balance = balance;
}
