import {
  awaitedIn,
  type Dealing,
  decodeCertifiedBlock,
  type KeyGenerationAct,
  signAct,
  type Unsigned,
} from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import { deal, type Member, recoverShare, sumShares } from "../application/dealing.ts";
import type { Seat } from "../application/seat.ts";
import type { ActExchange } from "../sync/act-exchange.ts";
import type { Context } from "../sync/context.ts";
import type { Timers } from "../sync/timers.ts";
import type { Keyring } from "./ports.ts";
import type { Strategy } from "./strategy.ts";

const MAX_BLOCKS_BEHIND = 2;

interface Parts {
  readonly context: Context;
  readonly timers: Timers;
  readonly seat: Seat;
  readonly keyring: Keyring;
  readonly acts: ActExchange;
  readonly strategy: Strategy;
  /** Whether the engine could vote at once. */
  isEngineReady(): boolean;
  onShare(): void;
}

/**
 * Plays this node's part in each key generation that names it. All that it needs is in the blocks, so after a restart it
 * takes up the step that the chain is at, and it can work out a share that it has lost.
 */
export class KeyMaker {
  readonly #parts: Parts;
  /** The attempt and step at which it last began work. */
  #step = "";
  #unsent: Unsigned<KeyGenerationAct> | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** A member lacks its share if the file was lost, or if it was stopped as it replayed the blocks that made the key. */
  start(): void {
    const { context, timers, seat, keyring, onShare } = this.#parts;
    const { chain, disk } = context;
    const { validators, governance } = chain;
    const handover = governance.handovers.at(-1);
    if (!seat.trouble || !handover) return;
    const member = { index: seat.index as number, secretKey: seat.secretKey as Hex };
    const dealings: Dealing[] = [];
    const finish = () =>
      keyring.whenDone(recoverShare(chain, keyring.scheme, member, validators, dealings), (share) => {
        if (share) keyring.save(seat.keep(share), onShare);
      });
    // The last dealings before a handover are those of the attempt that made its key.
    const readBackFrom = (height: number) =>
      disk.loadBlocks(height, ([held]) => {
        if (!held) return;
        dealings.push(...(decodeCertifiedBlock(held).block.acts ?? []).filter((act) => act.type === "dealing"));
        timers.after(0, dealings.length < validators.members.length ? () => readBackFrom(height - 1) : finish);
      });
    readBackFrom(handover.from - 1);
  }

  /** Call after each block, and on each tick. */
  advance(): void {
    const { context, seat, acts, strategy } = this.#parts;
    const { chain } = context;
    const waiting = awaitedIn(chain);
    const index = waiting && chain.nextValidators.find(({ publicKey }) => publicKey === seat.publicKey)?.index;
    if (!waiting || index === undefined) return;
    const member = { index, secretKey: seat.secretKey as Hex };
    const step = `${chain.governance.attempts} ${waiting.step}`;
    if (step !== this.#step) {
      this.#step = step;
      this.#unsent = undefined;
      if (waiting.step === "confirm") this.#check(member, step);
      else if (waiting.validators.includes(index)) this.#deal(member, step);
    }

    // The new set may need a joiner's vote for its very first block.
    if (!this.#unsent || (this.#unsent.type === "confirmation" && !seat.isMember && !this.#hasCaughtUp())) return;
    const chosen = strategy.chooseAct ? strategy.chooseAct(this.#unsent) : this.#unsent;
    this.#unsent = undefined;
    if (chosen) acts.submit(signAct(chain, chosen, member.secretKey));
  }

  #deal(member: Member, step: string): void {
    const { context, keyring } = this.#parts;
    keyring.whenDone(deal(context.chain, keyring.scheme, member), (dealing) => this.#send(dealing, step));
  }

  #check(member: Member, step: string): void {
    const { context, seat, keyring, onShare } = this.#parts;
    const signer = { validator: member.index, attempt: context.chain.governance.attempts };
    const confirm = () => this.#send({ type: "confirmation", ...signer }, step);
    keyring.whenDone(sumShares(context.chain, keyring.scheme, member), (sum) => {
      if ("badDealer" in sum) return this.#send({ type: "objection", ...signer, against: sum.badDealer }, step);
      if (seat.shareFor(sum.publicKey)) return confirm();
      keyring.save(seat.keep(sum), confirm);
      onShare();
    });
  }

  #send(act: Unsigned<KeyGenerationAct>, step: string): void {
    if (step !== this.#step) return;
    this.#unsent = act;
    this.advance();
  }

  /** One peer at our height is enough, or one that claimed to be ahead could keep every joiner out. */
  #hasCaughtUp(): boolean {
    const { context, isEngineReady } = this.#parts;
    const { peers, chain } = context;
    const isLevel = (height = Number.POSITIVE_INFINITY) => height <= chain.height + 1 + MAX_BLOCKS_BEHIND;
    return [...peers.values()].some((status) => isLevel(status?.height)) && isEngineReady();
  }
}
