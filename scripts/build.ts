import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { buildExplorer } from "./build-explorer.ts";
import { licenceNotices } from "./notices.ts";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const common = { outdir: "dist", bundle: true, format: "esm", metafile: true, logLevel: "warning" } as const;

rmSync("dist", { recursive: true, force: true });
const bundles = await Promise.all([
  // One graph, so that the entries share their classes. The node looks for the explorer one folder above its own file.
  build({
    ...common,
    entryPoints: {
      cli: "packages/cli/src/main.ts",
      "lib/client": "packages/node/src/client/public.ts",
      "lib/node": "packages/node/src/public.ts",
    },
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    platform: "node",
    target: "node20",
    external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  }),
  // One file with no imports, which a page can load as it is.
  build({ ...common, entryPoints: { "lib/mechanism": "packages/mechanism/src/public.ts" }, target: "es2022" }),
  // Only to list the explorer's third-party code.
  build({ ...common, entryPoints: ["packages/explorer/src/main.ts"], write: false }),
]);
await buildExplorer();
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenceNotices(bundles.map(({ metafile }) => metafile)));
