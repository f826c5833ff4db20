import { defineConfig } from "vitest/config";

/** Left out of `npm test`, and run by `npm run test:all`. */
const LONG = [
  "test/{cometbft,edges,explorer,faults}/**/*.test.ts",
  "test/devnet/{everyday,lifecycle,live-faults,transfers}.test.ts",
  "test/{package,simulator}.test.ts",
];

const withRealParts = {
  // The built package is loaded by Node itself, as it is for a user.
  server: { deps: { external: [/\/dist\//] } },
  testTimeout: 300_000,
  hookTimeout: 300_000,
  // These start whole networks, which would starve each other on a small machine.
  fileParallelism: false,
};

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["packages/**/*.test.ts"], testTimeout: 120_000, maxWorkers: "100%" } },
      {
        test: {
          ...withRealParts,
          name: "system",
          include: ["test/**/*.test.ts", "examples/*.test.ts"],
          exclude: [...LONG, "**/node_modules/**"],
          sequence: { groupOrder: 1 },
        },
      },
      { test: { ...withRealParts, name: "long", include: LONG, sequence: { groupOrder: 2 } } },
    ],
  },
});
