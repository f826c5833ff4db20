import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { Level } from "level";
import { expect, onTestFinished, test, vi } from "vitest";
import { LiveCopy } from "../../packages/node/src/backup/live-copy.ts";
import { sandbox } from "../support/sandbox.ts";

const KEYS = 500;
const STORES = ["first", "second"];
/** Write n goes to one store and then the other. Tables are tiny, so they are made, merged and deleted all the time. */
const WRITER = `
  import { setTimeout as sleep } from "node:timers/promises";
  import { Level } from "level";
  const stores = process.argv.slice(1).map((path) => new Level(path, { writeBufferSize: 65536, compression: false }));
  for (const store of stores) await store.open();
  for (let n = 1; ; n++) {
    for (const store of stores) await store.batch().put("last", n).put((n * 7) % ${KEYS}, String(n).padEnd(4000)).write();
    if (n % 5 === 0) await sleep(10);
  }`;

/** The number of the last write, once it is clear that the store has all before it and none after. */
async function lastWriteIn(path) {
  const store = new Level(path, { createIfMissing: false });
  const { last, ...values } = Object.fromEntries(await store.iterator().all());
  await store.close();
  const expected = {};
  for (let n = 1; n <= Number(last); n++) expected[(n * 7) % KEYS] = n;
  expect(Object.fromEntries(Object.entries(values).map(([key, value]) => [key, Number(value)]))).toEqual(expected);
  return Number(last);
}

test("copies of two stores that are being written and compacted are both from one instant", async () => {
  const box = sandbox();
  const writer = spawn(process.execPath, [
    "--input-type=module",
    "-e",
    WRITER,
    ...STORES.map((name) => box.path(name)),
  ]);
  const ended = once(writer, "close");
  onTestFinished(() => writer.kill("SIGKILL") && ended);
  await vi.waitFor(() => expect(readdirSync(box.path("second")).join()).toMatch(/\.ldb/), { timeout: 60_000 });
  let [copies, last] = [0, 0];
  while (copies < 20 || last < 2 * KEYS) {
    const to = `copy${copies++}`;
    await new LiveCopy(box.dir, STORES, box.path(to), () => {}).run();
    const [first, second] = await Promise.all(STORES.map((name) => lastWriteIn(box.path(to, name))));
    expect([0, 1]).toContain(first - second);
    expect(second).toBeGreaterThanOrEqual(last);
    last = second;
  }
});
