// Installs the workspace with pnpm. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const PNPM = "npx --yes --prefer-offline pnpm@10.34.10";
/** npm hands its own flags to scripts, and these would send the install elsewhere or leave parts out. */
const OUTER_FLAGS = /^npm_config_(global|prefix|location|dry_run|omit|production)$/i;
/** pnpm takes seconds to find that it has nothing to do, so the last install leaves a fingerprint. */
const STAMP = "node_modules/.softbid-setup";
/** What is wanted, what pnpm installed, and what npm may have installed over it. */
const LOCKFILES = ["package.json", "pnpm-lock.yaml", "node_modules/.pnpm/lock.yaml", "node_modules/.package-lock.json"];

const INSTALL_ALL = `${PNPM} install --frozen-lockfile --ignore-scripts --prod=false --config.confirm-modules-purge=false`;
// The benchmark depends on anvil, which is 44 MB.
const command = process.argv.includes("--bench") ? INSTALL_ALL : `${INSTALL_ALL} --filter=!@softbid/bench`;

/** @param {string} file */
function textOf(file) {
  return existsSync(file) ? readFileSync(file, "utf8") : "";
}

/** @param {string} install */
function fingerprint(install) {
  const facts = [install, process.platform, process.arch, ...LOCKFILES.map(textOf)];
  return createHash("sha256").update(JSON.stringify(facts)).digest("hex");
}

if (![command, INSTALL_ALL].map(fingerprint).includes(textOf(STAMP))) {
  console.error("Installing dependencies…");
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name)));
  const { status, error, stdout, stderr } = spawnSync(command, { shell: true, encoding: "utf8", env });
  if (status === 0) {
    writeFileSync(STAMP, fingerprint(command));
  } else {
    console.error(error?.message ?? stdout + stderr);
    console.error("error: the dependencies could not be installed. Fix the cause above, and run the command again.");
    process.exitCode = 1;
  }
}
