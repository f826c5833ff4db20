// @vitest-environment jsdom
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { accountOf, Client, Wallet } from "../../dist/lib/client.js";
import { startDevnet } from "../../dist/lib/node.js";

async function devnetElsewhere() {
  const program = `import { startDevnet } from "softbid/node";
    const { rpcUrl, dir, accounts, stop } = await startDevnet({ mining: "auto", validators: 2 });
    console.log(JSON.stringify({ rpcUrl, dir, accounts }));
    process.stdin.resume().on("end", stop);`;
  const child = spawn(process.execPath, ["--input-type=module", "--eval", program]);
  onTestFinished(() => once(child.stdin.end() && child, "exit"));
  return JSON.parse(await once(child.stdout, "data"));
}

test("under jsdom, whose Uint8Array is not Node's, an account is made and sends", async () => {
  expect(Buffer.alloc(1)).not.toBeInstanceOf(Uint8Array);
  const { rpcUrl, dir, accounts } = await devnetElsewhere();
  const from = accountOf(accounts[0].secretKey);
  expect(from.address).toBe(accounts[0].address);
  const wallet = await Wallet.open(new Client(rpcUrl), { dir: `${dir}/wallet` });
  const sent = await wallet.send({ from, to: accounts[1].address, amount: 5n, bid: 9n });
  expect(sent).toMatchObject({ status: "confirmed" });
});

test("a node says why it cannot run there", async () => {
  await expect(startDevnet()).rejects.toThrow("cannot run under jsdom");
});
