import { randomInt } from "node:crypto";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { blockHashOf, stateRootOf } from "@softbid/chain";
import { Client } from "@softbid/client/rpc";
import { sha256, uint32Hex } from "@softbid/crypto";
import { planNetwork, writeNetwork } from "@softbid/devnet";
import { loadRules } from "../../../packages/node/src/runtime/stores.ts";
import { ChainStore } from "../../../packages/node/src/store/chain-store.ts";
import { startLoad } from "./load.ts";

const KEPT = 8;
const BACKLOG_BLOCKS = 80;
/** Five pieces. */
const MORE_ACCOUNTS = 17_000;

/** What the store of a killed follower lacks or has wrong, by the word of a node that keeps everything. */
async function inspect(dir, rules, reference, announced) {
  const store = await ChainStore.open(join(dir, "chain"), rules);
  try {
    const { height, state, accounts } = await store.loadChain();
    const { earliest, checkedFrom } = store;
    const faults = height < announced ? [`it lost final block ${announced}`] : [];
    if (earliest > Math.max(1, height + 1 - KEPT, checkedFrom - 2))
      faults.push(`it holds only ${earliest} to ${height}`);
    for (let at = earliest; at <= height; at++) {
      const { header } = (await store.block(at)).block;
      const { hash, stateRoot } = await reference.call("block", { height: at });
      if (blockHashOf(header) !== hash || (await store.heightOfHash(hash)) !== at) faults.push(`block ${at} is wrong`);
      if (at === height && stateRootOf(rules.version, state.ledger, accounts.root) !== stateRoot)
        faults.push("its state is wrong");
    }
    return {
      faults,
      height,
      earliest,
      hasBlocksToSweep:
        (await store.heightOfHash((await reference.call("block", { height: Math.max(1, earliest - 1) })).hash)) ===
        earliest - 1,
    };
  } finally {
    await store.close();
  }
}

const prunes = (node) => node.until(() => node.blocks.length > KEPT);

/** Each waits for about the moment to kill. It takes a new folder, a copy of one with a backlog to prune, or else the last. */
const STEPS = [
  { isNew: true, moment: (node) => node.says(/Joining from/), withinMs: 150 },
  { moment: (node) => node.until(() => /100%/.test(node.stderr) || node.blocks.length > 0), withinMs: 250 },
  { moment: prunes, withinMs: 200 },
  { isCopy: true, moment() {}, withinMs: 200 },
  { moment() {}, withinMs: 200 },
];

/** Sends SIGKILL to a follower as it joins a loaded chain from a snapshot, or prunes it, `kills` times over. */
export async function runHistoryKills(box, kills, report = () => {}) {
  const params = { blockTimeMs: 100, revealWindowMs: 300 };
  const plan = await planNetwork({ validators: 1, params, rpcPort: 0 });
  const more = Array.from({ length: MORE_ACCOUNTS }, (_, at) => ({
    address: sha256(uint32Hex(at)).slice(0, 40),
    balance: 1n,
  }));
  const genesis = { ...plan.genesis, accounts: [...plan.genesis.accounts, ...more] };
  writeNetwork(box.path("net"), { ...plan, genesis });
  const rules = await loadRules(genesis);
  const validator = await box.serve("node --dir net/node0");
  const [{ rpc, p2p }] = validator.nodes;
  const client = new Client(rpc);
  const stopLoad = startLoad({ genesis, nodes: [{ client }] });
  const faults = [];
  const phases = {};
  try {
    const whole = await box.serve(`node --dir whole --genesis net/genesis.json --peer ${p2p}`);
    await whole.block(BACKLOG_BLOCKS);
    await whole.stop();
    let dir = "";
    let announced = 0;
    for (let kill = 0; kill < kills; kill++) {
      const { isNew, isCopy, moment, withinMs } = STEPS[kill % STEPS.length];
      if (isNew) [dir, announced] = [box.path(`follower${kill}`), 0];
      if (isCopy) {
        [dir, announced] = [box.path(`follower${kill}`), whole.blocks.at(-1).height];
        cpSync(box.path("whole"), dir, { recursive: true });
      }
      const first = isNew ? ["--genesis", "net/genesis.json", "--peer", p2p, "--sync=snapshot"] : [];
      const node = await box.serve(["node", "--dir", dir, `--keep-blocks=${KEPT}`, ...first]);
      await moment(node);
      await sleep(randomInt(withinMs));
      await node.stop("SIGKILL");
      announced = node.blocks.at(-1)?.height ?? announced;
      const found = await inspect(dir, rules, client, announced);
      const isJoining = existsSync(join(dir, "joining"));
      const phase = isJoining
        ? /100%/.test(node.stderr)
          ? "installing"
          : "fetching"
        : found.hasBlocksToSweep
          ? "in a sweep"
          : "between sweeps";
      phases[phase] = (phases[phase] ?? 0) + 1;
      const parts = isJoining ? `, ${readdirSync(join(dir, "joining")).length - 1} parts` : "";
      const what = `${phase}, with blocks ${found.earliest} to ${found.height}${parts}`;
      report(what);
      faults.push(...found.faults.map((fault) => `killed ${what}: ${fault}`));
    }
  } finally {
    await stopLoad();
  }
  return { faults, phases };
}
