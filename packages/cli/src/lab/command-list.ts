import type { CommandEntry } from "../command-list.ts";

const group = "Study fee rules, without a node:";

export const LAB_COMMANDS: readonly CommandEntry[] = [
  {
    name: "price",
    group,
    summary: "Price a file of bids as one auction",
    load: () => import("../commands/price.ts"),
  },
  {
    name: "compare",
    group,
    summary: "Run every fee rule on the same demand",
    load: () => import("../commands/compare.ts"),
  },
  {
    name: "audit",
    group,
    summary: "Search a fee rule for profitable cheats",
    load: () => import("../commands/audit.ts"),
  },
  {
    name: "tune",
    group,
    summary: "Recommend the bid cap, c, m and L for some demand",
    load: () => import("../commands/tune.ts"),
  },
];
