import type { BlockSummary, SlashView } from "@softbid/client/rpc";
import { count, grouped } from "@softbid/lab/words";
import { colors, print, printJson } from "../terminal/output.ts";

export function describeSlash({ validator, reason, deviation, amount }: SlashView): string {
  const offence = {
    "dropped-reveals": `dropping ${count(deviation, "reveal")}`,
    "ignored-commitments": `ignoring ${count(deviation, "commitment")}`,
    "double-sign": "signing twice",
  }[reason];
  return `validator ${validator} slashed ${grouped(amount)} for ${offence}`;
}

export function describeLateness(lateMs: number): string {
  return `gets its blocks ${(lateMs / 1000).toFixed(1)} s late`;
}

function blockLine({ height, hash, miner, packed, revealed, standing, settled, slashes, fines }: BlockSummary): string {
  const parts = [
    `${colors.bold(`block ${height}`)} ${colors.dim(hash.slice(0, 8))}  miner ${miner}`,
    `${grouped(packed)} packed, ${grouped(revealed)} revealed${standing ? `, ${grouped(standing)} standing` : ""}`,
  ];
  if (settled?.bids) {
    const { auction, bids, winners, fees, minerRevenue, burnt, forfeited } = settled;
    const money = `fees ${grouped(fees)}, miner revenue ${grouped(minerRevenue)}, burnt ${grouped(burnt)}`;
    const lost = forfeited === "0" ? "" : `, forfeited ${grouped(forfeited)}`;
    parts.push(
      `${colors.bold(`auction ${auction}:`)} ${count(bids, "bid")}, ${count(winners, "winner")}, ${money}${lost}`,
    );
  }
  if (Number(fines) > 0) parts.push(colors.red(`miner fined ${grouped(fines)}`));
  return [...parts, ...slashes.map((slash) => colors.red(describeSlash(slash)))].join("  ");
}

export function printBlock(block: BlockSummary, json: boolean | undefined): void {
  if (json) printJson({ event: "block", ...block });
  else print(blockLine(block));
}
