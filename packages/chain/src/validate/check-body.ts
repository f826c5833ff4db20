import type { Address } from "@softbid/crypto";
import { isAscending } from "../encoding/order.ts";
import type { Chain } from "../transition/chain.ts";
import { type Act, slotOf } from "../types/act.ts";
import type { Commitment, Reveal } from "../types/bid.ts";
import type { Body } from "../types/block.ts";
import { type Evidence, isPunishable, provesDoubleSign } from "../types/evidence.ts";
import { MAX_DEALINGS_PER_BLOCK } from "../types/limits.ts";
import type { Statement } from "../types/statement.ts";
import { affordableSlots, patienceFault, slotsFault } from "../versions/transaction-limits.ts";
import { actFault } from "./acts.ts";
import { ensure, InvalidBlockError } from "./invalid-block.ts";
import { revealFault } from "./reveal.ts";
import { isValidStatement, shareChecks } from "./statement.ts";

/** Items that this node has checked already, so that each is checked only once. */
export interface AlreadyChecked {
  commitment(commitment: Commitment): boolean;
  reveal(reveal: Reveal): boolean;
  statement(statement: Statement): boolean;
}

export const NOTHING_CHECKED: AlreadyChecked = { commitment: () => false, reveal: () => false, statement: () => false };

/** Every check but the commitments' signatures, which `runBody` adds. */
export function checkBody(chain: Chain, body: Body, checked: AlreadyChecked): void {
  checkStatements(chain, body.statements, checked);
  checkReveals(chain, body.reveals, checked);
  checkEvidence(chain, body.evidence);
  checkPack(chain, body.pack);
  checkActs(chain, body.acts ?? []);
}

export function checkStatements(chain: Chain, statements: readonly Statement[], checked: AlreadyChecked): void {
  ensure(statements.length >= chain.validators.quorum, "it lacks a quorum of statements");
  ensure(isAscending(statements.map(({ validator }) => validator)), "its statements repeat or are out of order");
  const unchecked = statements.filter((statement) => !checked.statement(statement));
  const hasValidShare = shareChecks(chain, unchecked);
  for (const statement of statements) {
    ensure(statement.height === chain.height + 1, "a statement is for another height");
    ensure(
      !unchecked.includes(statement) || isValidStatement(chain, statement, hasValidShare),
      "a statement is not valid",
    );
  }
}

function checkReveals({ rules, state }: Chain, reveals: readonly Reveal[], checked: AlreadyChecked): void {
  ensure(isAscending(reveals.map(({ position }) => position)), "its reveals repeat or are out of order");
  for (const reveal of reveals) {
    const fault = !checked.reveal(reveal) && revealFault(rules, state.packed.commitments, reveal);
    if (fault) throw new InvalidBlockError(fault);
  }
}

function checkEvidence(chain: Chain, evidence: readonly Evidence[]): void {
  const { state } = chain;
  const punished = [...state.ledger.punished];
  for (const item of evidence) {
    ensure(isPunishable(item.first, state.height + 1, punished), "its evidence is too old or was used before");
    ensure(provesDoubleSign(chain, item), "its evidence proves nothing");
    punished.push(item.first);
  }
}

function checkPack({ rules, state, accounts, validators }: Chain, pack: readonly Commitment[]): void {
  ensure(pack.length === 0 || validators.beaconKey, "it packs bids before the chain has a key");
  ensure(pack.length <= rules.params.maxPack, "its pack is too large");
  const packedSoFar = new Map<Address, { count: number; slots: number }>();
  for (const { sender, nonce, expiry, slots, patience } of pack) {
    const funds = accounts.fundsOf(sender);
    const earlier = packedSoFar.get(sender) ?? { count: 0, slots: 0 };
    ensure(nonce === funds.nonce + earlier.count, "a commitment has the wrong nonce");
    ensure(expiry > state.height, "a commitment has expired");
    ensure(!slotsFault(rules, slots), "a commitment has a size that this chain does not take");
    ensure(!patienceFault(rules, patience), "a commitment has a patience that this chain does not take");
    const total = { count: earlier.count + 1, slots: earlier.slots + slots };
    ensure(
      total.count <= rules.params.maxPerAccount && total.slots <= affordableSlots(rules.params, funds.balance),
      "a sender is past its cap or its balance",
    );
    packedSoFar.set(sender, total);
  }
}

/** Each is judged on the state before the block, so none can rest on another. */
function checkActs(chain: Chain, acts: readonly Act[]): void {
  ensure(new Set(acts.map(slotOf)).size === acts.length, "its acts repeat");
  ensure(acts.filter(({ type }) => type === "dealing").length <= MAX_DEALINGS_PER_BLOCK, "it has too many dealings");
  for (const act of acts) {
    const fault = actFault(chain, act);
    if (fault) throw new InvalidBlockError(`an act is not valid: ${fault}`);
  }
}
