import type { EraView } from "@softbid/client/rpc";
import { call } from "../../node.ts";

/** More would crowd a plot with labels. */
const MAX_ERAS = 8;

/** The parameters that these auctions ran under, oldest first. */
export async function erasBetween(first: number, last: number): Promise<EraView[]> {
  const eras: EraView[] = [];
  for (let height = last; height >= first && eras.length < MAX_ERAS; height = eras[0].from - 1) {
    eras.unshift(await call("params", { height }));
  }
  return eras;
}
