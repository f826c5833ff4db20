import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { MIN_SHARED_CHECKS, SecondCore } from "./second-core.ts";

const starts = vi.hoisted(() => ({ count: 0 }));
vi.mock("node:os", async (original) => ({ ...(await original()), availableParallelism: () => 2 }));
vi.mock("node:worker_threads", () => ({
  Worker: class {
    constructor() {
      starts.count++;
      throw new Error("Access to this API has been restricted");
    }
  },
}));

test("where no thread may start, every check is left to the caller, and it is not tried again", () => {
  const secondCore = new SecondCore("unused");
  for (let batch = 0; batch < 2; batch++) {
    const isVouchedFor = secondCore.share(MIN_SHARED_CHECKS, () => {});
    const verdicts = Array.from({ length: MIN_SHARED_CHECKS }, (_, index) => isVouchedFor(index));
    expect(verdicts).toEqual(Array(MIN_SHARED_CHECKS).fill(false));
  }
  expect(starts.count).toBe(1);
});

const SLOW_CALL = `
  new BroadcastChannel("calls").postMessage("begun");
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  require("node:fs").writeSync(1, "returned");`;

test.each([
  ["loading", `${SLOW_CALL} exports.ecdsaVerify = () => true;`],
  ["checking", `exports.ecdsaVerify = () => { ${SLOW_CALL} };`],
])("a process that exits waits for a worker that is %s", (_, moduleText) => {
  const dir = mkdtempSync(join(tmpdir(), "softbid-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const modulePath = join(dir, "slow.cjs");
  writeFileSync(modulePath, moduleText);
  const program = `
    require("node:os").availableParallelism = () => 2;
    require("node:module").syncBuiltinESMExports();
    new BroadcastChannel("calls").onmessage = () => process.exit();
    import(process.argv[1]).then(({ SecondCore }) => new SecondCore(process.argv[2]).share(1000, () => {}));`;
  const source = new URL("./second-core.ts", import.meta.url).href;
  const output = execFileSync(process.execPath, ["--import", "tsx", "-e", program, source, modulePath]);
  expect(`${output}`).toMatch(/^returned/);
});
