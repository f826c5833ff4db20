import { areaY, dot, lineY, pointerX, ruleX, ruleY, text, tip } from "@observablehq/plot";
import type { EraView, Settlement } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { compact, counted, whole } from "../../format.ts";
import { legend } from "../../parts/layout.ts";
import { fittedPlot } from "../../parts/plot.ts";
import { table } from "../../parts/table.ts";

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

/** A line where a vote changed the parameters, and each stretch's fee rule above it. */
function eraMarks(eras: readonly EraView[], first: number) {
  if (eras.length < 2) return [];
  const x = ({ from }: EraView) => Math.max(first, from - 0.5);
  const name = ({ params }: EraView) => params.mechanism;
  const style = { fill: "var(--text)", stroke: "var(--card)", fontWeight: 600, className: "eras" };
  return [
    ruleX(eras.slice(1), { x, strokeDasharray: "4 4" }),
    text(eras, { x, text: name, frameAnchor: "top", textAnchor: "start", dx: 4, ...style }),
  ];
}

function totalOf(settlements: readonly Settlement[], field: (typeof SERIES)[number]["field"]): bigint {
  return settlements.reduce((sum, settlement) => sum + BigInt(settlement[field]), 0n);
}

/** Means, since the stretches differ in length. */
function eraTable(settlements: readonly Settlement[], eras: readonly EraView[]) {
  const rows = eras.map(({ from, params }, at) => ({
    from,
    params,
    within: settlements.filter(({ auction }) => auction >= from && auction < (eras[at + 1]?.from ?? Infinity)),
  }));
  return table({
    rows,
    key: ({ from }) => from,
    empty: "",
    columns: [
      { label: "Fee rule", cell: ({ params }) => params.mechanism },
      { label: "From auction", cell: ({ within }) => whole(within[0].auction), numeric: true, minor: true },
      ...SERIES.map(({ field, label }) => ({
        label: `${label}, on average`,
        cell: ({ within }: (typeof rows)[number]) => whole(totalOf(within, field) / BigInt(within.length)),
        numeric: true,
        minor: field === "burnt",
      })),
    ],
  });
}

function chart(settlements: readonly Settlement[], eras: readonly EraView[]) {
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
      eraMarks(eras, settlements[0].auction),
      tip(settlements, pointerX({ ...along("fees"), title: describe, fill: "var(--card)" })),
    ],
  });
}

export function moneyOverTime(settlements: readonly Settlement[], eras: readonly EraView[]) {
  if (settlements.length === 0) return html`<p class="empty">The first auction settles in block 3.</p>`;
  const totals = SERIES.map(
    ({ field, style, label }) => [style, `${label} ${whole(totalOf(settlements, field))}`] as const,
  );
  return html`
    <p>What the winners pay goes to the miner or is burnt. The totals cover the last ${counted(settlements.length, "auction")}.</p>
    ${legend(...totals)}
    ${guard([settlements], () => chart(settlements, eras))}
    ${eras.length > 1 ? eraTable(settlements, eras) : nothing}`;
}
