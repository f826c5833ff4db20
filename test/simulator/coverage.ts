import { heightOf, type Message } from "../../packages/node/src/replica/messages.ts";
import type { EventName } from "./events.ts";
import type { Observer } from "./observer.ts";
import type { World } from "./world.ts";

const LARGE_PACK = 100;

/** Counts the rare paths that honest nodes take. */
export function coverageOf(world: World): Observer {
  const { params, rulesVersion } = world.chain.rules.genesis;
  const { mechanism } = params;
  return {
    started({ role, disk }) {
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
    extended({ block, certificate, execution }) {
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
