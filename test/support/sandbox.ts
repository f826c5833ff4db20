import { onTestFinished } from "vitest";
import { Sandbox } from "./processes.ts";

/** A sandbox that is cleared away when the running test ends. */
export function sandbox() {
  const box = new Sandbox();
  onTestFinished(() => box.close());
  return box;
}
