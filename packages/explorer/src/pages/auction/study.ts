import type { AuctionView, BidView, ParamsView } from "@softbid/client/rpc";
import { type Family, familyOf, roomOf } from "../../rules/family.ts";
import { type RankedBid, ranked } from "./ranking.ts";

/** An auction, with what the page works out from it. */
export interface Study extends AuctionView {
  readonly family: Family;
  /** The opened bids, from the lowest to the highest. */
  readonly ranking: readonly RankedBid[];
  /** Whether any bid takes several slots. If none does, the page spares its reader the words "per slot". */
  readonly sized: boolean;
  /** The slots on sale. */
  readonly room: number;
  readonly slotsOpened: number;
}

export const slotsOf = (bids: readonly Pick<BidView, "slots">[]) => bids.reduce((sum, { slots }) => sum + slots, 0);

export function studyOf(auction: AuctionView, params: ParamsView): Study {
  return {
    ...auction,
    family: familyOf(params),
    ranking: ranked(auction.bids),
    sized: auction.slots > auction.packed,
    room: roomOf(params),
    slotsOpened: slotsOf(auction.bids),
  };
}

export const isUncontested = ({ family, slotsOpened, room }: Study) => family === "soft" && slotsOpened <= room;

export const perSlot = ({ sized }: Study, text: string) => (sized ? `${text} per slot` : text);
