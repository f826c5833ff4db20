import type { FinalBlock } from "@softbid/chain";
import { heightOf, type Message } from "../../packages/node/src/replica/messages.ts";
import type { EventName } from "./events.ts";
import type { Observer } from "./observer.ts";
import type { World } from "./world.ts";

const LARGE_PACK = 100;

/** Counts the rare paths that honest nodes take. */
export function coverageOf(world: World): Observer {
  const { rulesVersion } = world.chain.rules.genesis;
  return {
    started({ role, disk, replica }) {
      if (role.isHonest && replica?.chain.governance.keyGeneration) world.count("restart in a key generation");
      if (!role.isHonest || disk.signing?.height !== disk.blocks.length + 1) return;
      if (disk.signing.votes.length > 0) world.count("restart with votes");
      if (disk.signing.locked) world.count("restart with a lock");
    },
    sent({ role }, { type }: Message) {
      if (role.isHonest && type === "want") world.count("fetch");
      if (role.isHonest && type === "evidence") world.count("evidence sent");
    },
    received({ role, replica }, message) {
      if (!role.isHonest || !replica) return;
      const next = replica.chain.height + 1;
      if (heightOf(message) === next + 1) world.count("early message");
      if (message.type === "blocks" && message.from === next) world.count("catch-up");
    },
    dropped: () => world.count("cheat dropped"),
    extended(final) {
      const { block, certificate, execution } = final;
      const params = world.paramsAt(block.header.height);
      const { mechanism } = params;
      countChanges(world, final);
      world.count("block");
      if (certificate.round > 0) world.count("block of a later round");
      if (certificate.round > block.header.round) world.count("block proposed again");
      if (block.pack.length === params.maxPack) world.count("full pack");
      if (block.pack.length >= LARGE_PACK) world.count("large pack");
      if (rulesVersion === 1 || rulesVersion === 2) world.count(`version ${rulesVersion}`);
      if (block.reveals.some(({ memo }) => memo)) world.count("memo");
      if (params.entryFee > 0n && block.pack.length > 0) world.count("entry fee");
      if ((mechanism === "bayesian" || mechanism === "plateau") && block.pack.some(({ slots }) => slots > 1)) {
        world.count(`sized ${mechanism}`);
      }
      const { pack, reveal, settle, slashes, fines } = execution.result;
      if (slashes.length === 0 && pack.ignored > 0) world.count("commitment left out unslashed");
      if (slashes.length === 0 && reveal.dropped.length > 0) world.count("reveal left out unslashed");
      for (const { reason } of slashes) world.count(`slash: ${reason}`);
      for (const { outcome } of settle.receipts) world.count(`bid: ${outcome}`);
      for (const { outcome } of settle.standing) world.count(`standing bid: ${outcome}` as EventName);
      for (const what of ["ignored", "dropped"] as const) if (fines[what] > 0n) world.count(`fine: ${what}`);
      if (reveal.terms?.level) world.count("backlog with a level");
    },
  };
}

function countChanges(world: World, { block, execution }: FinalBlock): void {
  const { head } = world;
  const { height } = block.header;
  const { handovers, amendments, lapse } = head.governance;
  const [old, next] = [height, height + 1].map((each) => head.validatorsAt(each));
  const countIf = (event: EventName, hasHappened: boolean) => hasHappened && world.count(event);
  const isGone = ({ validator }: { validator: number }) => !old.member(validator);
  countIf("slashed after leaving", execution.result.slashes.some(isGone));
  if (lapse?.height === height) world.count(lapse.silent.length > 0 ? "lapse by silence" : "lapse by objection");
  const hasChanged = handovers.length + amendments.length > 0;
  countIf(
    "escrowed bid after a change",
    hasChanged && block.pack.some(({ sender }) => world.isOneOf("leavers", sender)),
  );
  if (amendments.at(-1)?.from === height + 1) {
    world.count("parameters set");
    countIf("rule switched", head.rules.params.mechanism !== world.paramsAt(height).mechanism);
  }
  if (handovers.at(-1)?.from !== height + 1) return;
  const joiners = next.members.filter(({ index }) => !old.member(index));
  const staying = next.members.length - joiners.length;
  world.count(old.beaconKey ? "handover" : "first key");
  countIf("second handover", handovers.length > 1);
  countIf("validator joins", joiners.length > 0);
  countIf(
    "cheat joins",
    joiners.some(({ index }) => !world.isHonest(index)),
  );
  countIf("validator leaves", staying < old.members.length);
  countIf("most validators replaced", 2 * staying < old.members.length);
  countIf("bids open across a handover", block.pack.length > 0);
  countIf("bids stand across a handover", execution.next.ledger.queue.length > 0);
}
