import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import type { Mutation } from "./mutations.ts";
import type * as Simulator from "./run.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function mutating({ file, find, replace }: Mutation): Plugin {
  const path = join(ROOT, "packages", file.replace("/", "/src/"));
  const parts = readFileSync(path, "utf8").split(find);
  if (parts.length !== 2) throw new Error(`${file} must hold \`${find}\` exactly once. Update mutations.ts.`);
  return {
    name: "mutation",
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, (loading) =>
        loading.path === path ? { contents: parts.join(replace), loader: "ts" } : undefined,
      );
    },
  };
}

/** Bundles the simulator with the product's source. That allows a mutation, and runs faster than under tsx or vitest. */
export async function withBundle<T>(mutation: Mutation | undefined, use: (path: string) => T | Promise<T>): Promise<T> {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const cache = join(ROOT, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "simulator-"));
  const outfile = join(folder, "simulator.cjs");
  try {
    await build({
      entryPoints: [join(ROOT, "test/simulator/run.ts")],
      outfile,
      bundle: true,
      platform: "node",
      target: "node20",
      external: Object.keys(dependencies),
      define: { "import.meta.url": "__filename" },
      plugins: mutation ? [mutating(mutation)] : [],
      logLevel: "error",
    });
    return await use(outfile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function loadSimulator(mutation?: Mutation): Promise<typeof Simulator> {
  // Neither tsx nor vitest rewrites what `require` loads from node_modules.
  return withBundle(mutation, (path) => createRequire(import.meta.url)(path));
}
