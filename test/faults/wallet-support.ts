import { join } from "node:path";
import { RULES_VERSION, versionOf } from "@softbid/chain";
import { Bidder, identityFrom, linkTo, systemClock } from "@softbid/client/wallet";
import { escrowScheme, keyPairOf, randomSalt, signatures } from "@softbid/crypto";
import { planNetwork, writeNetwork } from "@softbid/devnet";
import { onTestFinished } from "vitest";
import { MemoryBids } from "../../packages/client/src/testing/memory-bids.ts";
import { startDevnet } from "../../packages/devnet/src/public.ts";
import { PATIENT } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";

/** One validator in this process, which mines on request and waits for every reveal. */
export async function quietDevnet({ params = {}, rulesVersion = RULES_VERSION, ...options } = {}) {
  const settings = { accounts: 3, params: { ...PATIENT, ...params } };
  const dir = rulesVersion < RULES_VERSION ? join(sandbox().dir, "net") : undefined;
  if (dir) {
    const plan = await planNetwork({ ...settings, validators: 1, rpcPort: 0 });
    const validators = plan.genesis.validators.map(({ publicKey, beaconKey }) => ({ publicKey, beaconKey }));
    const genesis = {
      ...plan.genesis,
      rulesVersion,
      validators,
      params: { ...plan.genesis.params, ...versionOf({ rulesVersion }).impliedParams },
    };
    writeNetwork(dir, { ...plan, genesis });
  }
  const devnet = await startDevnet({ mining: false, ...(dir ? { dir } : settings), ...options });
  onTestFinished(() => devnet.stop());
  const [alice, bob, carol] = devnet.accounts;
  const mine = (blocks = 1) => devnet.client.call("mine", { blocks });
  const transfer = { from: alice, to: bob.address, amount: 7n, bid: 900_000n };
  return { devnet, client: devnet.client, alice, bob, carol, mine, transfer };
}

/** A link to a real node. Each of `faults` answers one method in its place, and is given the real call. */
export function tampered(client, faults = {}) {
  const link = linkTo(client);
  const call = async (method, params) => {
    const real = (changed = params) => client.call(method, changed);
    return faults[method] ? faults[method](real, params) : real();
  };
  return { ...link, call };
}

export const walletOn = (...nodes) => walletWith({ nodes });

export async function walletWith(given) {
  const ports = {
    clock: systemClock,
    store: new MemoryBids(),
    signatures,
    escrowScheme,
    keyPairOf,
    randomSalt,
    ...given,
  };
  return new Bidder(ports, await identityFrom(ports));
}
