import { type Cheat, MISBEHAVIOURS } from "@softbid/client/rpc";
import { DEFAULT_SHARE, type Misbehaviour } from "@softbid/node/setup";
import { InvalidArgumentError } from "commander";
import { decimalNumber } from "../arguments.ts";

export const KINDS_HELP = `KIND is ${MISBEHAVIOURS.join(", ")}; SHARE is from 0 to 1, and ${DEFAULT_SHARE} by default`;

export function misbehaviour(text: string): Misbehaviour {
  const [, name, share] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  const kind = MISBEHAVIOURS.find((known) => known === name);
  if (!kind) throw new InvalidArgumentError(`Choose a KIND from ${MISBEHAVIOURS.join(", ")}.`);
  return { kind, share: share === undefined ? DEFAULT_SHARE : decimalNumber(0, 1)(share) };
}

export function culprit(text: string): Cheat {
  const [, index, rest] = /^(\d+):(.*)$/s.exec(text) ?? [];
  if (!index) throw new InvalidArgumentError("Write it as INDEX:KIND[=SHARE], such as 1:drop-reveals=0.3.");
  return { validator: Number(index), ...misbehaviour(rest) };
}
