import { areaY, dot, lineY, pointerX, ruleY, tip } from "@observablehq/plot";
import type { Settlement } from "@softbid/client/rpc";
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { compact, counted, whole } from "../../format.ts";
import { legend } from "../../parts/layout.ts";
import { fittedPlot } from "../../parts/plot.ts";

const SERIES = [
  { field: "fees", style: "fees", label: "Fees" },
  { field: "minerRevenue", style: "miner", label: "Miner revenue" },
  { field: "burnt", style: "burn", label: "Burnt" },
] as const;
const MAX_TICKS = 6;

const describe = (settlement: Settlement) =>
  [
    `Auction ${whole(settlement.auction)}`,
    ...SERIES.map(({ field, label }) => `${label}: ${whole(settlement[field])}`),
  ].join("\n");

function chart(settlements: readonly Settlement[]) {
  const along = (field: (typeof SERIES)[number]["field"]) => ({
    x: "auction",
    y: (row: Settlement) => Number(row[field]),
  });
  const stride = Math.ceil(settlements.length / MAX_TICKS);
  const ticks = settlements.map(({ auction }) => auction).filter((auction) => auction % stride === 0);
  const idle = settlements.every(({ fees, minerRevenue }) => fees === "0" && minerRevenue === "0");
  return fittedPlot("Fees, miner revenue and burn in each auction", {
    x: { label: "Auction", ticks, tickFormat: whole },
    y: {
      label: "Per auction",
      grid: true,
      nice: true,
      tickFormat: compact,
      ticks: idle ? 1 : 5,
      domain: idle ? [0, 1] : undefined,
    },
    marks: [
      areaY(settlements, { ...along("fees"), fill: "var(--fees)", fillOpacity: 0.08 }),
      ruleY([0], { strokeOpacity: 0.4 }),
      SERIES.map(({ field, style }) => [
        lineY(settlements, { ...along(field), stroke: `var(--${style})`, strokeWidth: 2 }),
        dot(settlements.slice(-1), { ...along(field), fill: `var(--${style})` }),
      ]),
      tip(settlements, pointerX({ ...along("fees"), title: describe, fill: "var(--card)" })),
    ],
  });
}

export function moneyOverTime(settlements: readonly Settlement[]) {
  if (settlements.length === 0) return html`<p class="empty">The first auction settles in block 3.</p>`;
  const totals = SERIES.map(({ field, style, label }) => {
    const total = settlements.reduce((sum, settlement) => sum + BigInt(settlement[field]), 0n);
    return [style, `${label} ${whole(total)}`] as const;
  });
  return html`
    <p>What the winners pay goes to the miner or is burnt. The totals cover the last ${counted(settlements.length, "auction")}.</p>
    ${legend(...totals)}
    ${guard([settlements], () => chart(settlements))}`;
}
