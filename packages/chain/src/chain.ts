import { type Account, Accounts } from "./accounts.ts";
import type { Block } from "./block.ts";
import type { Execution } from "./execution.ts";
import { blockHashOf, type Header } from "./header.ts";
import { type BlockResult, costsPay, hasSlash } from "./result.ts";
import type { Rules } from "./rules.ts";
import { type ChainState, type Ledger, type PackedAuction, proposerOf } from "./state.ts";
import { priceAuction } from "./transition/reveal.ts";

export interface ExecutedBlock {
  readonly block: Block;
  readonly result: BlockResult;
}

/** What must be read from disk to carry on without replaying the chain. */
export interface Snapshot {
  readonly ledger: Ledger;
  /** In order of index. Accounts that no block has touched since genesis may be left out. */
  readonly accounts: readonly Account[];
  readonly last: ExecutedBlock;
  readonly beforeLast: ExecutedBlock | undefined;
}

/** The head of the chain. Only `extend` changes it. */
export class Chain {
  readonly rules: Rules;
  readonly accounts: Accounts;
  #state: ChainState;

  constructor(rules: Rules, snapshot?: Snapshot) {
    const accounts = rules.genesis.accounts.map((funded, index) => ({ index, ...funded, locked: 0n, nonce: 0 }));
    for (const account of snapshot?.accounts ?? []) accounts[account.index] = account;
    this.rules = rules;
    this.accounts = new Accounts(accounts);
    this.#state = snapshot ? resumedState(rules, snapshot) : genesisState(rules);
  }

  get state(): ChainState {
    return this.#state;
  }

  get height(): number {
    return this.#state.height;
  }

  /** Of the next block. */
  proposer(round: number): number {
    return proposerOf(this.rules, this.#state.ledger, this.height + 1, round);
  }

  extend(header: Header, execution: Execution): void {
    this.accounts.apply(execution.changes);
    this.#state = { height: header.height, hash: blockHashOf(header), timeMs: header.timeMs, ...execution.next };
  }
}

function emptyAuction({ feeRule, market, params }: Rules): PackedAuction {
  return { commitments: [], terms: feeRule.initialTerms(market, params.ruleOptions), censored: false };
}

function genesisState(rules: Rules): ChainState {
  const packed = emptyAuction(rules);
  const validators = rules.genesis.validators.map(() => ({ stake: rules.params.stake, doubleSigned: false }));
  return {
    height: 0,
    hash: rules.genesisHash,
    timeMs: 0,
    ledger: { terms: packed.terms, validators, rewards: 0n, burnt: 0n, punished: [] },
    packed,
    revealed: { ...priceAuction(rules, packed, []), dropped: [], miner: 0, minerLostPay: false },
  };
}

function resumedState(rules: Rules, { ledger, last, beforeLast }: Snapshot): ChainState {
  const packedBy = ({ block, result }: ExecutedBlock) => ({
    commitments: block.pack,
    terms: result.pack.terms,
    censored: hasSlash(result.slashes, "ignored-commitments"),
  });
  const { header, reveals } = last.block;
  return {
    height: header.height,
    hash: blockHashOf(header),
    timeMs: header.timeMs,
    ledger,
    packed: packedBy(last),
    revealed: {
      ...priceAuction(rules, beforeLast ? packedBy(beforeLast) : emptyAuction(rules), reveals),
      dropped: last.result.reveal.dropped,
      miner: header.miner,
      minerLostPay: costsPay(last.result.slashes),
    },
  };
}
