/** A thread's file is named `NAME.worker.ts` or `.mjs`, and is built to `dist/workers/NAME.js`. */
import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

const WORKER_FILE = /([\w-]+)\.worker\.(?:ts|mjs)$/;
const WORKER_URL = /new URL\("\.\/([\w-]+)\.worker\.(?:ts|mjs)", import\.meta\.url\)/g;

export function workerEntries(): Record<string, string> {
  // The explorer's thread runs in a browser, and is built with the page.
  const packages = readdirSync("packages").filter((name) => name !== "explorer");
  const files = packages.flatMap((name) => {
    const source = `packages/${name}/src`;
    return readdirSync(source, { recursive: true, encoding: "utf8" }).map((file) => `${source}/${file}`);
  });
  const workers = files.filter((file) => WORKER_FILE.test(file));
  return Object.fromEntries(workers.map((file) => [`workers/${WORKER_FILE.exec(file)?.[1]}`, file]));
}

/** esbuild does not follow `new URL`. Whatever starts a thread lands in `dist/lib` or `dist/chunks`. */
export const builtWorkers: Plugin = {
  name: "built-workers",
  setup(bundler) {
    bundler.onLoad({ filter: /packages[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(WORKER_URL, 'new URL("../workers/$1.js", import.meta.url)'),
      loader: "ts",
    }));
  },
};
