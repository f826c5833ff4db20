import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { licenceNotices } from "./notices.ts";
import { resultSchemas } from "./result-schemas.ts";
import { updateFolder } from "./update-folder.ts";
import { builtWorkers, workerEntries } from "./workers.ts";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
/** A node loads hundreds of files of these, which is slow. They stay dependencies for the sake of their types. */
const BUNDLED_ANYWAY = /^(@noble\/|@scure\/|micro-packed$|zod$)/;
const external = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }).filter(
  (name) => !BUNDLED_ANYWAY.test(name),
);
const common = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  metafile: true,
  write: false,
  logLevel: "warning",
} as const;

const bundles = await Promise.all([
  // One graph, so that the entries share their classes. The node looks for the explorer one folder above its own file.
  build({
    ...common,
    entryPoints: {
      cli: "packages/cli/src/main.ts",
      "lib/client": "packages/client/src/public.ts",
      "lib/node": "packages/devnet/src/public.ts",
      "lib/lab": "packages/lab/src/public.ts",
      ...workerEntries(),
    },
    plugins: [builtWorkers],
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    platform: "node",
    target: "node20",
    external,
  }),
  // Each is one file with no imports, which a page can load as it is.
  build({
    ...common,
    entryPoints: {
      "lib/mechanism": "packages/mechanism/src/public.ts",
      "browser/client": "packages/client/src/public.ts",
    },
    target: "es2022",
  }),
  build({
    ...common,
    entryPoints: [
      { in: "packages/explorer/src/index.html", out: "explorer/index" },
      { in: "packages/explorer/src/main.ts", out: "explorer/app" },
      { in: "packages/explorer/src/pages/auction/repricing/repricing.worker.ts", out: "explorer/repricing" },
      { in: "packages/explorer/src/styles/index.css", out: "explorer/app" },
    ],
    loader: { ".html": "copy" },
    minify: true,
    target: "es2022",
  }),
]);

const files = new Map(bundles.flatMap(({ outputFiles }) => outputFiles.map(({ path, text }) => [path, text])));
files.set(resolve("dist/THIRD-PARTY-NOTICES.txt"), licenceNotices(bundles.map(({ metafile }) => metafile)));
files.set(resolve("dist/result-schemas.json"), JSON.stringify(resultSchemas()));
updateFolder("dist", files, { keep: "dist/types" });
// scripts/prepare.mjs compares the sources with its time.
writeFileSync("node_modules/.softbid-built", "");
