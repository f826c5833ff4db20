import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { isAnotherLivingProcess } from "./process-mark.ts";

test.skipIf(!existsSync("/proc/self/stat"))(
  "neither a zombie nor another holder of its pid is the sender",
  async () => {
    // The shell becomes a program that never collects its child.
    const parent = spawn("sh", ["-c", "sleep 100 & echo $!; exec sleep 100"]);
    onTestFinished(() => void parent.kill());
    const pid = Number(await once(parent.stdout, "data"));
    const started = readFileSync(`/proc/${pid}/stat`, "utf8").split(" ")[21];
    expect(isAnotherLivingProcess({ pid, started })).toBe(true);
    expect(isAnotherLivingProcess({ pid, started: "1" })).toBe(false);
    process.kill(pid, "SIGKILL");
    await expect.poll(() => isAnotherLivingProcess({ pid, started }), { timeout: 60_000 }).toBe(false);
  },
);
