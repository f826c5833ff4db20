import type { AuctionView, BidView, BlockSummary, ParamsView } from "@softbid/client/rpc";
import type { About } from "@softbid/mechanism";
import { aboutRule, type Family, familyOf, levelFromQueue, readsTips, roomOf } from "../../rules.ts";
import { auctionsLeft, type RankedBid, ranked } from "./ranking.ts";

/** An auction, with what the page works out from it. */
export interface Study extends AuctionView {
  readonly family: Family;
  readonly about: About | undefined;
  /** The opened bids, from the lowest to the highest. */
  readonly ranking: readonly RankedBid[];
  /** Whether any bid takes several slots. If none does, the page spares its reader the words "per slot". */
  readonly sized: boolean;
  /** The slots on sale. */
  readonly room: number;
  readonly slotsOpened: number;
  readonly tipped: boolean;
  readonly levelFromQueue: boolean;
  /** Only under a rule that has one. */
  readonly baseFee: number | undefined;
  /** The block that carried the reveals, and so paid the miner. */
  readonly revealing: BlockSummary | undefined;
  /** A miner slashed for leaving bids out gets nothing in that block, whatever the rule says. */
  readonly minerLostPay: boolean;
}

export const slotsOf = (bids: readonly Pick<BidView, "slots">[]) => bids.reduce((sum, { slots }) => sum + slots, 0);

export function studyOf(auction: AuctionView, params: ParamsView, revealing: BlockSummary | undefined): Study {
  const family = familyOf(params);
  return {
    ...auction,
    family,
    about: aboutRule(params),
    ranking: ranked(auction.bids),
    sized: auction.slots > auction.packed || auction.bids.some(({ slots }) => slots > 1),
    room: roomOf(params),
    slotsOpened: slotsOf(auction.bids),
    tipped: readsTips(params),
    baseFee: family === "rival" ? auction.terms.baseFee : undefined,
    levelFromQueue: levelFromQueue(params),
    revealing,
    minerLostPay: revealing?.slashes.some(({ reason }) => reason !== "double-sign") ?? false,
  };
}

export const isUncontested = ({ family, slotsOpened, room }: Study) => family === "soft" && slotsOpened <= room;

export const perSlot = ({ sized }: Study, text: string) => (sized ? `${text} per slot` : text);

export const ranksByTip = ({ tipped, baseFee }: Study) => tipped && baseFee !== undefined;

/** A tip counts only as far as the bid has room for it above the base fee. */
export const offeredTip = ({ baseFee = 0 }: Study, { bid, view }: RankedBid) =>
  Math.max(0, Math.min(Number(view.tip), bid - baseFee));

/** Those that the level rests on. */
export function levelSetters({ ranking, levelFromQueue, terms }: Study): readonly RankedBid[] {
  return levelFromQueue ? ranking.filter(({ view }) => auctionsLeft(view) >= terms.hold) : ranking;
}
