import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";

export const PINNED_VERSION = "0.38.25";
const INSTALL = `go install github.com/cometbft/cometbft/cmd/cometbft@v${PINNED_VERSION}`;

/** In `SOFTBID_COMETBFT`, or else on the PATH or where Go installs programs. */
export function findCometBft(): string {
  const { SOFTBID_COMETBFT: chosen, GOBIN, GOPATH = join(homedir(), "go") } = process.env;
  const places = chosen ? [chosen] : ["cometbft", join(GOBIN || join(GOPATH, "bin"), "cometbft")];
  let fault = chosen ? `SOFTBID_COMETBFT names ${chosen}, which does not run` : "the program cometbft was not found";
  for (const program of places) {
    const { status, stdout } = spawnSync(program, ["version"], {
      encoding: "utf8",
      timeout: 30_000,
      windowsHide: true,
    });
    if (status !== 0) continue;
    if (stdout.startsWith("0.38.")) return program;
    fault = `${program} is version ${JSON.stringify(stdout.trim().slice(0, 20))}, and Softbid needs 0.38`;
  }
  throw new Error(`${fault}. Install it with: ${INSTALL}`);
}
