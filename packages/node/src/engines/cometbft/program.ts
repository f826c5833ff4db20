import { spawnSync } from "node:child_process";
import { devNull, homedir } from "node:os";
import { join } from "node:path";

export const PINNED_VERSION = "0.38.25";
const INSTALL = `go install github.com/cometbft/cometbft/cmd/cometbft@v${PINNED_VERSION}`;

/** CometBFT lets variables such as `CMTHOME` and `CMT_DB_DIR` beat its home, and those are meant for the user's own. */
export function environmentForCometBft(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(CMT|TMHOME$)/.test(name)));
}

/** In `SOFTBID_COMETBFT`, or else on the PATH or where Go installs programs. */
export function findCometBft(): string {
  const { SOFTBID_COMETBFT: chosen, GOBIN, GOPATH = join(homedir(), "go") } = process.env;
  const places = chosen ? [chosen] : ["cometbft", join(GOBIN || join(GOPATH, "bin"), "cometbft")];
  let fault = chosen ? `SOFTBID_COMETBFT names ${chosen}, which does not run` : "the program cometbft was not found";
  for (const program of places) {
    // Even this command reads the settings in a home, and fails if they are broken.
    const { status, stdout } = spawnSync(program, ["version", "--home", devNull], {
      encoding: "utf8",
      env: environmentForCometBft(),
      timeout: 30_000,
      windowsHide: true,
    });
    if (status !== 0) continue;
    if (stdout.startsWith("0.38.")) return program;
    fault = `${program} is version ${JSON.stringify(stdout.trim().slice(0, 20))}, and Softbid needs 0.38`;
  }
  throw new Error(`${fault}. Install it with: ${INSTALL}`);
}
