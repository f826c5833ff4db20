// Installs the workspace with pnpm. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const PNPM = "npx --yes --prefer-offline pnpm@10.34.10";
/** npm hands its own flags to scripts, and these would send the install elsewhere or leave parts out. */
const OUTER_FLAGS = /^npm_config_(global|prefix|location|dry_run|omit|production)$/i;

const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirm-modules-purge=false"];
// The benchmark depends on anvil, which is 44 MB.
if (!process.argv.includes("--bench")) flags.push("--filter=!@softbid/bench");

if (!existsSync("node_modules")) console.error("Installing dependencies…");
const install = spawnSync(`${PNPM} install ${flags.join(" ")}`, {
  shell: true,
  encoding: "utf8",
  env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name))),
});
if (install.status !== 0) {
  console.error(install.error?.message ?? install.stdout + install.stderr);
  console.error("error: the dependencies could not be installed. Mend the cause above, and run the command again.");
  process.exitCode = 1;
}
