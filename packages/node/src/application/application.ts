import type { Block, Body, Chain, Commitment, Execution } from "@softbid/chain";
import { checkBlock, type Listing, type Sealing, sealBlock, signStatement, type ValidatorKeys } from "@softbid/chain";
import { Mempool, type Testimony } from "../mempool/mempool.ts";
import { Accusations } from "./accusations.ts";
import { type Draft, draftBody } from "./draft.ts";
import { Grants } from "./grants.ts";

/** A valid block, and what it would do. */
export interface Candidate {
  readonly block: Block;
  readonly execution: Execution;
}

export interface Turn extends Omit<Sealing, "checked"> {
  /** An honest miner takes the draft as it is. */
  readonly chooseBody?: (draft: Draft) => Body;
}

/** A position decides a bid's draw, so it must not depend on which bid arrived first. */
function bySenderAndNonce(a: Commitment, b: Commitment): number {
  return a.sender === b.sender ? a.nonce - b.nonce : a.sender < b.sender ? -1 : 1;
}

/**
 * What a block holds and what it does, with no word on how validators agree on it. An engine carries statements and
 * bids between mempools, and drives `draft`, `check` and `apply`, as CometBFT does through ABCI.
 */
export class Application {
  readonly chain: Chain;
  readonly mempool: Mempool;
  readonly grants: Grants;
  readonly accusations: Accusations;

  constructor(chain: Chain, mempoolCapacity?: number) {
    this.chain = chain;
    this.mempool = new Mempool(chain, mempoolCapacity);
    this.grants = new Grants(chain.rules.params);
    this.accusations = new Accusations(chain);
  }

  get canDraft(): boolean {
    return this.mempool.statements.size >= this.chain.validators.quorum;
  }

  /** Call once a height, and save the result before sending it. Otherwise a restart could leave nobody able to build. */
  testify(keys: ValidatorKeys, timeMs: number): Testimony {
    const { chain, mempool } = this;
    const statement = signStatement(chain.rules, keys, chain.height + 1, {
      ...mempool.listing(),
      timeMs,
      grants: this.grants.next(),
      accusations: this.accusations.next(),
    });
    const testimony = { statement, items: mempool.itemsIn(statement) };
    mempool.standBy(testimony);
    return testimony;
  }

  /** The next block, signed, or what must be fetched first. Call it only if `canDraft`. */
  draft({ chooseBody = ({ body }) => body, ...sealing }: Turn): Candidate | { readonly missing: Listing } {
    const { chain, mempool } = this;
    const draft = draftBody(chain, mempool);
    if ("missing" in draft) {
      mempool.need(draft.missing);
      return draft;
    }
    const body = chooseBody(draft);
    return sealBlock(
      chain,
      { ...body, pack: body.pack.toSorted(bySenderAndNonce) },
      { ...sealing, checked: mempool.checked },
    );
  }

  /** For a block that `isIntact`. It changes nothing, and throws an `InvalidBlockError` unless the block may come next. */
  check(block: Block): Execution {
    return checkBlock(this.chain, block, this.mempool.checked);
  }

  /** For a block that is final. */
  apply({ block, execution }: Candidate): void {
    this.chain.extend(block.header, execution);
    this.mempool.advance();
    this.grants.forgetThoseIn(block);
    this.accusations.prune();
  }
}
