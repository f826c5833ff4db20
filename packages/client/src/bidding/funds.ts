/** Whether a balance covers a new bid beside the open ones. A winner whose transfer is not covered still pays its fee. */
import type { Params } from "@softbid/chain";
import type { OpenBid } from "../ports.ts";
import type { Refusal } from "../refusal.ts";
import type { AccountView } from "../views.ts";

type Costs = Pick<Params, "deposit" | "entryFee">;

/** The most that a nonce can take, whichever of the bids that share it is packed. */
interface Exposure {
  readonly nonce: number;
  readonly slots: bigint;
  /** The amount and the highest fee. */
  readonly spent: bigint;
  readonly mayStand: boolean;
}

const larger = (a: bigint, b: bigint) => (a > b ? a : b);

function exposuresOf(bids: readonly OpenBid[]): Exposure[] {
  const byNonce = new Map<number, Exposure>();
  for (const { commitment, opening } of bids) {
    const { nonce } = commitment;
    const slots = BigInt(commitment.slots);
    const rival = byNonce.get(nonce) ?? { slots: 0n, spent: 0n, mayStand: false };
    const spent = larger(rival.spent, opening.amount + slots * opening.bid);
    byNonce.set(nonce, {
      nonce,
      slots: larger(rival.slots, slots),
      spent,
      mayStand: rival.mayStand || commitment.patience > 0,
    });
  }
  return [...byNonce.values()].sort((a, b) => a.nonce - b.nonce);
}

/**
 * At worst each bid wins in an auction of its own, and its transfer runs while all later deposits are locked. One that
 * may stand keeps no order: it may have won before the later ones, or still be locked after them.
 */
export function balanceNeeded({ deposit, entryFee }: Costs, account: AccountView, bids: readonly OpenBid[]): bigint {
  const exposures = exposuresOf(bids);
  const slotsIn = (some: Exposure[]) => some.reduce((total, { slots }) => total + slots, 0n);
  const packedSlots = slotsIn(exposures.filter(({ nonce }) => nonce < account.nonce));
  const allSlots = slotsIn(exposures);
  let tied = allSlots * deposit;
  let most = tied;
  for (const { slots, spent, mayStand } of exposures) {
    tied += mayStand ? larger(0n, spent - slots * deposit) : spent - slots * deposit;
    most = larger(most, tied);
  }
  const stillToLock = larger(0n, packedSlots * deposit - BigInt(account.locked));
  return most + (allSlots - packedSlots) * entryFee - packedSlots * deposit + stillToLock;
}

export function fundsRefusal(
  costs: Costs,
  account: AccountView,
  open: readonly OpenBid[],
  bid: OpenBid,
): Refusal | undefined {
  const [balance, needed] = [BigInt(account.balance), balanceNeeded(costs, account, [...open, bid])];
  if (balance >= needed) return undefined;
  const alone = balanceNeeded(costs, account, [bid]);
  const [{ slots, spent }] = exposuresOf([bid]);
  const parts = costs.deposit * slots > spent ? "the deposit" : "the amount and the bid";
  const own = `${parts}${costs.entryFee > 0n ? ", with the entry fee" : ""}`;
  const others = open.length === 1 ? "the open bid" : `the ${open.length} open bids`;
  const message =
    balance < alone
      ? `the balance of ${balance} does not cover ${alone} for ${own}. Send less, or fund the account with softbid faucet.`
      : `the balance of ${balance} does not cover ${needed} for this bid and ${others} of this account. Wait for the draw, or fund the account with softbid faucet.`;
  return { reason: "low-balance", message };
}
