import type { Hex, SignatureScheme } from "@softbid/crypto";
import { type Account, type AccountChanges, Accounts } from "../types/accounts.ts";
import type { Block } from "../types/block.ts";
import { type Governance, UNCHANGED } from "../types/governance.ts";
import { blockHashOf, type Header } from "../types/header.ts";
import { type BlockResult, costsPay, hasSlash } from "../types/result.ts";
import type { ChainState, Ledger, PackedAuction } from "../types/state.ts";
import { type Signers, type Validator, type ValidatorSet, validatorOf } from "../types/validators.ts";
import type { Rules } from "../versions/rules.ts";
import { priceAuction } from "./price.ts";
import { Timeline } from "./timeline.ts";
import { proposerOf } from "./turns.ts";

/** What a block would do to the chain, if it were decided. */
export interface Execution {
  readonly next: Pick<ChainState, "ledger" | "packed" | "revealed">;
  readonly changes: AccountChanges;
  readonly result: BlockResult;
  readonly resultRoot: Hex;
  readonly stateRoot: Hex;
  readonly nextSetHash: Hex | undefined;
}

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
export class Chain implements Signers {
  readonly accounts: Accounts;
  #timeline: Timeline;
  #state: ChainState;

  /** Takes the rules of the genesis. */
  constructor(rules: Rules, snapshot?: Snapshot) {
    const accounts = rules.genesis.accounts.map((funded, index) => ({ index, ...funded, locked: 0n, nonce: 0 }));
    for (const account of snapshot?.accounts ?? []) accounts[account.index] = account;
    this.#timeline = new Timeline(rules, snapshot?.ledger.governance ?? UNCHANGED);
    this.accounts = new Accounts(accounts);
    this.#state = snapshot ? resumedState(this.#timeline, snapshot) : genesisState(rules);
  }

  get state(): ChainState {
    return this.#state;
  }

  get height(): number {
    return this.#state.height;
  }

  get governance(): Governance {
    return this.#state.ledger.governance;
  }

  get timeline(): Timeline {
    return this.#timeline;
  }

  /** Those of the next pack. */
  get rules(): Rules {
    return this.rulesAt(this.height + 1);
  }

  rulesAt(auction: number): Rules {
    return this.#timeline.rulesAt(auction);
  }

  get genesisHash(): Hex {
    return this.rules.genesisHash;
  }

  get signatures(): SignatureScheme {
    return this.rules.signatures;
  }

  /** Those who sign the next block. */
  get validators(): ValidatorSet {
    return this.validatorsAt(this.height + 1);
  }

  validatorsAt(height: number): ValidatorSet {
    return this.#timeline.validatorsAt(height);
  }

  /** Everyone who is or was a validator, by index. */
  get roster(): readonly Validator[] {
    return this.#timeline.roster;
  }

  /** Those who are making a key, if any are. A joiner keeps its index only if they succeed. */
  get nextValidators(): readonly Validator[] {
    const { roster } = this;
    const { keep = [], add = [] } = this.governance.keyGeneration ?? {};
    return [...keep.map((index) => roster[index]), ...add.map((card, at) => validatorOf(card, roster.length + at))];
  }

  /** Of the next block. */
  proposer(round: number): number {
    return proposerOf(this.rules, this.#state.ledger, this.height + 1, round);
  }

  extend(header: Header, execution: Execution): void {
    this.accounts.apply(execution.changes);
    this.#timeline = this.#timeline.after(execution.next.ledger.governance);
    this.#state = { height: header.height, hash: blockHashOf(header), timeMs: header.timeMs, ...execution.next };
  }
}

function emptyAuction({ feeRule, market, params }: Rules): PackedAuction {
  return { height: 0, commitments: [], terms: feeRule.initialTerms(market, params.ruleOptions), censored: false };
}

function genesisState(rules: Rules): ChainState {
  const packed = emptyAuction(rules);
  const validators = rules.genesis.validators.map(() => ({ stake: rules.params.stake, doubleSigned: false }));
  return {
    height: 0,
    hash: rules.genesisHash,
    timeMs: 0,
    ledger: { terms: packed.terms, validators, rewards: 0n, burnt: 0n, punished: [], queue: [], governance: UNCHANGED },
    packed,
    revealed: { ...priceAuction(rules, packed, []), dropped: [], miner: 0, minerLostPay: false },
  };
}

function resumedState(timeline: Timeline, { ledger, last, beforeLast }: Snapshot): ChainState {
  const packedBy = ({ block, result }: ExecutedBlock) => ({
    height: block.header.height,
    commitments: block.pack,
    terms: result.pack.terms,
    censored: hasSlash(result.slashes, "ignored-commitments"),
  });
  const { header, reveals } = last.block;
  const rules = timeline.rulesAt(header.height - 1);
  return {
    height: header.height,
    hash: blockHashOf(header),
    timeMs: header.timeMs,
    ledger,
    packed: packedBy(last),
    revealed: {
      ...priceAuction(rules, beforeLast ? packedBy(beforeLast) : emptyAuction(rules), reveals, ledger.queue),
      dropped: last.result.reveal.dropped,
      miner: header.miner,
      minerLostPay: costsPay(last.result.slashes),
    },
  };
}
