import type { Hex } from "@softbid/crypto";
import type { AccountChanges } from "../accounts.ts";
import type { Body } from "../block.ts";
import type { Chain } from "../chain.ts";
import { isRecent, offenceIn } from "../evidence.ts";
import type { Header } from "../header.ts";
import { type BlockResult, resultRootOf } from "../result.ts";
import { type ChainState, type Ledger, stateRootOf } from "../state.ts";
import { witnessedIn } from "../witnessed.ts";
import { openBooks, slash } from "./books.ts";
import { applyPack } from "./pack.ts";
import { applyReveals, priceAuction } from "./reveal.ts";
import { settle } from "./settle.ts";

/** What a block would do to the chain, if it were decided. */
export interface Execution {
  readonly next: Pick<ChainState, "ledger" | "packed" | "revealed">;
  readonly changes: AccountChanges;
  readonly result: BlockResult;
  readonly resultRoot: Hex;
  readonly stateRoot: Hex;
}

/** Moves three auctions on by one step each, then punishes double-signers. Run it inside `withCheckedBody`. */
export function execute(chain: Chain, body: Body, { miner, beacon }: Pick<Header, "miner" | "beacon">): Execution {
  const { rules, state, accounts } = chain;
  const { terms } = state.ledger;
  const books = openBooks(rules, state.ledger, accounts);
  const witnessed = witnessedIn(rules, accounts, body.statements);

  const ignored = applyPack(books, body.pack, miner, witnessed);
  const priced = priceAuction(rules, state.packed, body.reveals);
  const { revealed, result: reveal, reward } = applyReveals(books, priced, miner, witnessed);
  const settled = settle(books, state.revealed, beacon);
  const offences = body.evidence.map(offenceIn);
  for (const { validator } of offences) slash(books, validator, "double-sign", 1);

  const ledger: Ledger = {
    terms: rules.feeRule.nextTerms(terms, priced.input),
    validators: books.validators,
    rewards: books.rewards,
    burnt: books.burnt,
    punished: [...state.ledger.punished, ...offences].filter((offence) => isRecent(offence, state.height + 2)),
  };
  const changes = books.accounts.finish();
  const result = { pack: { terms, ignored }, reveal, settle: settled, reward, slashes: books.slashes };
  return {
    next: { ledger, packed: { commitments: body.pack, terms }, revealed },
    changes,
    result,
    resultRoot: resultRootOf(result),
    stateRoot: stateRootOf(ledger, changes.tree.root),
  };
}
