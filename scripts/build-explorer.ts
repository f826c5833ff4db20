import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Writes index.html, app.js and app.css to dist/explorer. */
export async function buildExplorer(): Promise<void> {
  await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: [
      { in: "packages/explorer/src/index.html", out: "index" },
      { in: "packages/explorer/src/main.ts", out: "app" },
      { in: "packages/explorer/src/styles/index.css", out: "app" },
    ],
    outdir: "dist/explorer",
    loader: { ".html": "copy" },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    logLevel: "warning",
  });
}
