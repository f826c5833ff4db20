import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["packages/**/*.test.ts"], testTimeout: 120_000 } },
      {
        test: {
          name: "system",
          include: ["test/**/*.test.ts", "examples/*.test.ts"],
          // The built package is loaded by Node itself, as it is for a user.
          server: { deps: { external: [/\/dist\//] } },
          testTimeout: 300_000,
          hookTimeout: 300_000,
          // These start whole networks, which would starve each other on a small machine.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
