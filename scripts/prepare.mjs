// npm runs this on install and pack, and also on every `npx softbid` in a checkout. So that case must cost next to nothing.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";

const STAMP = "node_modules/.softbid-built";
const isNpx = process.env.npm_command === "exec";

/** @param {string} folder @param {number} timeMs @returns {boolean} */
function hasChangedSince(folder, timeMs) {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name === "node_modules") return false;
    return statSync(path).mtimeMs > timeMs || (entry.isDirectory() && hasChangedSince(path, timeMs));
  });
}

function isBuilt() {
  if (!existsSync(STAMP) || !existsSync("dist/cli.js")) return false;
  const { mtimeMs } = statSync(STAMP);
  const manifests = ["package.json", "pnpm-lock.yaml"];
  return (
    manifests.every((file) => statSync(file).mtimeMs <= mtimeMs) &&
    !["packages", "scripts"].some((folder) => hasChangedSince(folder, mtimeMs))
  );
}

if (!isNpx || !isBuilt()) {
  const steps = ["setup", "build", ...(isNpx ? [] : ["build:types"])];
  const { status } = spawnSync(steps.map((step) => `npm run --silent ${step}`).join(" && "), {
    shell: true,
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
}
