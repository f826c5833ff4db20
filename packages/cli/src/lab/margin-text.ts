import { amount, describeInputs, type PlateauResult } from "@softbid/lab";
import { count, percent } from "@softbid/lab/words";
import { formatFields, formatTable } from "../terminal/table.ts";
import { closingWords } from "./tune-text.ts";

export function marginText({ analysis }: PlateauResult): string {
  const { inputs, maxBid, margin, level, trade, freshOffPlateauShare: fresh } = analysis;
  const rows = trade.map((trial) => [
    String(trial.margin),
    percent(trial.offPlateauShare, 2),
    amount(trial.minerRevenue),
    percent(trial.minerShare),
    trial.margin === margin ? "recommended" : "",
  ]);
  const table = formatTable(["Margin", "Off the plateau", "Miner revenue", "Miner's share", ""], rows);
  const check =
    fresh === null
      ? "The margin was chosen on these same blocks, so others may fall off the plateau more often."
      : `In as many fresh auctions, ${percent(fresh, 2)} were off the plateau at this margin.`;
  return [
    `plateau: ${describeInputs(inputs)}`,
    formatFields({ "Bid cap": amount(maxBid), Margin: String(margin), "First level": amount(level) }),
    `Over ${count(inputs.auctions, "auction")}, of which a share of ${analysis.wantedOffPlateauShare} may be off the plateau:\n${table}`,
    `${check}\n${closingWords(inputs)}`,
  ].join("\n\n");
}
