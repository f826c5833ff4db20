/** Votes and key generations, in words. */
import type { KeyGenerationView, LapseView, MotionView } from "./views.ts";

export function validatorsNamed(indices: readonly number[]): string {
  return `validator${indices.length === 1 ? "" : "s"} ${indices.join(", ")}`;
}

export function describeMotion({ add, remove, set }: MotionView): string {
  const settings = Object.entries(set).map(
    ([name, value]) => `${name}=${typeof value === "object" ? JSON.stringify(value) : value}`,
  );
  const parts = [
    ...(remove.length > 0 ? [`remove ${validatorsNamed(remove)}`] : []),
    ...add.map(({ publicKey, peerAddress }) => `add ${publicKey.slice(0, 12)}… at ${peerAddress.split("/p2p/")[0]}`),
    ...(settings.length > 0 ? [`set ${settings.join(" ")}`] : []),
  ];
  return parts.join(", and ") || "keep the set, and make a new beacon key";
}

export function describeKeyGeneration({ attempt, step, waitingFor, lapsesAfter }: KeyGenerationView): string {
  return `attempt ${attempt} is waiting for ${validatorsNamed(waitingFor)} to ${step}, and may lapse from block ${lapsesAfter.height.toLocaleString("en-US")}`;
}

export function describeLapse({ attempt, height, silent, objections }: LapseView): string {
  const causes = objections.map(({ validator, against }) =>
    validator === against
      ? `validator ${validator} dealt no valid key`
      : `validator ${validator} objected to its share from validator ${against}, and either may be at fault`,
  );
  if (silent.length > 0) causes.push(`nothing came from ${validatorsNamed(silent)}`);
  return `attempt ${attempt} lapsed in block ${height.toLocaleString("en-US")}: ${causes.join("; ")}`;
}
