/** A miner's moves against everyone but its own sybils. Each is weak alone, so a validator is given several. */
import { affordableSlots, type Commitment, droppedRevealsThreshold, signCommitment } from "@softbid/chain";
import { ZERO_BID } from "../users/sybils.ts";
import type { Cheat } from "./cheat.ts";

/** From a few, which may pass under a threshold, to all. */
const VICTIM_COUNTS = [1, 1, 1, 2, 2, 3, 4, Number.POSITIVE_INFINITY];

/** Takes the highest nonces, since each sender's must stay consecutive. */
export const ignore: Cheat = ({ world, random }) => ({
  chooseBody({ body }) {
    const others = body.pack.filter(({ sender }) => !world.isOneOf("sybils", sender));
    const victims = new Set(others.sort((a, b) => b.nonce - a.nonce).slice(0, random.pick(VICTIM_COUNTS)));
    return { ...body, pack: body.pack.filter((commitment) => !victims.has(commitment)) };
  },
});

/** Mostly takes just as many as it can without a slash. */
export const drop: Cheat = ({ random }) => ({
  chooseBody({ body }, { rules, state }) {
    const tolerated = droppedRevealsThreshold(rules.params, state.packed.commitments.length) - 1;
    const count = random.chance(0.8) && tolerated > 0 ? tolerated : random.pick(VICTIM_COUNTS);
    const victims = new Set(body.reveals.filter(({ bid }) => bid > 0n).slice(0, count));
    return { ...body, reveals: body.reveals.filter((reveal) => !victims.has(reveal)) };
  },
});

/** Fills what is left of the pack with zero bids that no witness has seen. */
export const pad: Cheat = ({ world }) => ({
  chooseBody({ body }, { height, accounts, rules, validators }) {
    if (!validators.beaconKey) return body;
    const { maxPack, maxPerAccount } = rules.params;
    const pack: Commitment[] = [...body.pack];
    for (const sybil of world.users.sybils) {
      const { nonce, balance } = accounts.fundsOf(sybil.address);
      const own = pack.filter(({ sender }) => sender === sybil.address);
      const slotsLeft = own.reduce((left, { slots }) => left - slots, affordableSlots(rules.params, balance));
      const count = Math.min(slotsLeft, maxPerAccount - own.length, maxPack - pack.length);
      for (let depth = own.length; depth < own.length + count; depth++) {
        pack.push(signCommitment(rules, sybil, ZERO_BID, { nonce: nonce + depth, expiry: height + 1 }));
      }
    }
    if (pack.length > body.pack.length) world.count("pack padded");
    return { ...body, pack };
  },
});
