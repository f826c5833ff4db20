import type { ValidatorSet } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import * as z from "zod";

/** It does not answer while its proposer waits. */
const PATIENCE_MS = 900;

const votes = z.array(z.string());
const replySchema = z.object({
  result: z.object({
    round_state: z.object({
      "height/round/step": z.string(),
      height_vote_set: z.array(z.object({ prevotes: votes, precommits: votes })),
    }),
  }),
});

export interface Absentees {
  /** CometBFT's height, round and step. */
  readonly step: string;
  readonly validators: readonly number[];
}

/** Asks our own CometBFT whose votes it lacks for a quorum. Nothing if it lacks none, has none yet, or does not say. */
export async function findAbsentees(
  rpc: string | undefined,
  addresses: readonly Hex[],
  { members, quorum }: ValidatorSet,
): Promise<Absentees | undefined> {
  if (!rpc?.startsWith("tcp://")) return undefined;
  try {
    const url = `${rpc.replace("tcp:", "http:")}/consensus_state`;
    const reply = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
    const { "height/round/step": step, height_vote_set: rounds } = replySchema.parse(await reply.json()).result
      .round_state;
    const { prevotes, precommits } = rounds[Number(step.split("/")[1])];
    // A vote reads like `Vote{2:0A1B2C3D4E5F …`, with the start of its signer's address.
    const absentFrom = (held: string[]) =>
      members
        .map(({ index }) => index)
        .filter((index) => !held.join().includes(`:${addresses[index].slice(0, 12).toUpperCase()} `));
    const validators = [prevotes, precommits].map(absentFrom).find(({ length }) => members.length - length < quorum);
    return validators && validators.length < members.length ? { step, validators } : undefined;
  } catch {
    return undefined;
  }
}
