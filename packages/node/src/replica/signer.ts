import { type Block, type Body, minerBallot } from "@softbid/chain/block";
import { sealBlock } from "@softbid/chain/seal";
import { type Statement, signStatement, type ValidatorKeys } from "@softbid/chain/statement";
import type { Execution } from "@softbid/chain/transition/execute";
import { type Ballot, signVote, type Vote } from "@softbid/chain/vote";
import type { Context } from "./context.ts";
import type { SigningRecord } from "./ports.ts";

/** Signs for one height. It saves all that it signs, and never signs twice in one slot. */
export class Signer {
  readonly #context: Context;
  readonly #keys: ValidatorKeys;
  #record: SigningRecord;

  /** A validator that signed at a later height before it lost blocks gets no signer until it is back there. */
  static forNextHeight(context: Context, keys?: ValidatorKeys, saved?: SigningRecord): Signer | undefined {
    const height = context.chain.height + 1;
    if (!keys || (saved && saved.height > height)) return undefined;
    return new Signer(context, keys, saved?.height === height ? saved : { height, votes: [] });
  }

  private constructor(context: Context, keys: ValidatorKeys, record: SigningRecord) {
    this.#context = context;
    this.#keys = keys;
    this.#record = record;
  }

  get index(): number {
    return this.#keys.index;
  }

  get record(): SigningRecord {
    return this.#record;
  }

  canSign({ type, round }: Pick<Ballot, "type" | "round">): boolean {
    return this.#record.votes.every((vote) => vote.round < round || (vote.round === round && vote.type !== type));
  }

  vote(choice: Pick<Ballot, "type" | "round" | "value">): Vote | undefined {
    if (!this.canSign(choice)) return undefined;
    const ballot = { ...choice, height: this.#record.height, validator: this.index };
    return this.#keep(signVote(this.#context.chain.rules, ballot, this.#keys.secretKey));
  }

  seal(body: Body, round: number): { vote: Vote; block: Block; execution: Execution } | undefined {
    if (!this.canSign({ type: "proposal", round })) return undefined;
    const { chain, clock, mempool } = this.#context;
    const sealing = { round, timeMs: clock.nowMs(), secretKey: this.#keys.secretKey, checked: mempool.checked };
    const { block, execution } = sealBlock(chain, body, sealing);
    return { vote: this.#keep({ ...minerBallot(block.header), signature: block.signature }), block, execution };
  }

  /** The listed items are saved too. Otherwise a restart could leave nobody able to build. */
  testify(): Statement {
    if (this.#record.witness) return this.#record.witness.statement;
    const { chain, mempool } = this.#context;
    const statement = signStatement(chain.rules, this.#keys, this.#record.height, mempool.listing());
    this.remember({ witness: { statement, items: mempool.itemsIn(statement) } });
    return statement;
  }

  remember(change: Partial<SigningRecord>): void {
    const record = { ...this.#record, ...change };
    this.#record = record;
    this.#context.outbox.save((saved) => this.#context.disk.saveSigning(record, saved));
  }

  #keep(vote: Vote): Vote {
    this.remember({ votes: [...this.#record.votes.filter(({ round }) => round === vote.round), vote] });
    return vote;
  }
}
