import { MISBEHAVIOURS, type Misbehaviour } from "@softbid/node/strategies/misbehaviour";
import { InvalidArgumentError } from "commander";
import { decimalNumber } from "../arguments.ts";

const DEFAULT_SHARE = 0.3;

export const KINDS_HELP = `KIND is ${MISBEHAVIOURS.join(", ")}; SHARE is from 0 to 1, and ${DEFAULT_SHARE} by default (repeatable)`;

export interface Culprit extends Misbehaviour {
  readonly index: number;
}

export function misbehaviour(text: string): Misbehaviour {
  const [, name, share] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  const kind = MISBEHAVIOURS.find((known) => known === name);
  if (!kind) throw new InvalidArgumentError(`Choose a KIND from ${MISBEHAVIOURS.join(", ")}.`);
  return { kind, share: share === undefined ? DEFAULT_SHARE : decimalNumber(0, 1)(share) };
}

export function culprit(text: string): Culprit {
  const [, index, rest] = /^(\d+):(.*)$/s.exec(text) ?? [];
  if (!index) throw new InvalidArgumentError("Write it as INDEX:KIND[=SHARE], such as 1:drop-reveals=0.3.");
  return { index: Number(index), ...misbehaviour(rest) };
}
