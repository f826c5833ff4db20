import { defineConfig } from "vitest/config";

/** Left out of `npm test`, and run by `npm run test:all`. */
const LONG = [
  "test/{cometbft,edges,explorer,faults}/**/*.test.ts",
  "test/devnet/{edges,everyday,lifecycle,live-faults,slashing,standing,transfers}.test.ts",
  "test/{compatibility,package,python-bidder,simulator,store}.test.ts",
];
/** They run the built commands, but no network, and so can share the machine. */
const COMMANDS = ["test/{audit,lab,outside-results,price}.test.ts"];
/** They watch or replace the signature worker, so each needs modules of its own. */
const OWN_MODULES = ["packages/crypto/src/{second-core,signature}.test.ts"];

const withRealParts = {
  // The built package is loaded by Node itself, as it is for a user.
  server: { deps: { external: [/\/dist\//] } },
  testTimeout: 300_000,
  hookTimeout: 300_000,
};
// Whole networks would starve each other on a small machine.
const withNetworks = { ...withRealParts, fileParallelism: false };
// Loading the sources anew for each file would take a fifth of the time.
const sideBySide = { maxWorkers: "100%", isolate: false };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...sideBySide,
          name: "unit",
          include: ["packages/**/*.test.ts"],
          exclude: [...OWN_MODULES, "**/node_modules/**"],
          testTimeout: 120_000,
        },
      },
      { test: { name: "worker", include: OWN_MODULES, testTimeout: 120_000, maxWorkers: "100%" } },
      { test: { ...withRealParts, ...sideBySide, name: "commands", include: COMMANDS } },
      {
        test: {
          ...withNetworks,
          name: "system",
          include: ["test/**/*.test.ts", "examples/*.test.ts"],
          exclude: [...LONG, ...COMMANDS, "**/node_modules/**"],
          sequence: { groupOrder: 1 },
        },
      },
      { test: { ...withNetworks, name: "long", include: LONG, sequence: { groupOrder: 2 } } },
    ],
  },
});
