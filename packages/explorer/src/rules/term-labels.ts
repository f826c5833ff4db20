import type { Terms } from "@softbid/mechanism";
import { percent, significant, whole } from "../format.ts";
import type { Family } from "./family.ts";

const readable = (value: number) => (Math.abs(value) >= 1000 ? whole(Math.round(value)) : significant(value));
const either = (on: string, off: string) => (value: number) => (value ? on : off);

const LABELS = new Map<string, readonly [label: string, show?: (value: number) => string]>([
  ["m", ["Sharpness, m"]],
  ["c", ["Expected (bid ÷ cap)², c"]],
  ["L", ["Revenue level, L"]],
  ["lambda", ["Demand for revenue, λ", (lambda) => `${readable(lambda)} × k`]],
  ["crowd", ["Usual demand, in slots", (slots) => whole(Math.round(slots))]],
  ["trackC", ["In later auctions, c", either("Follows demand", "Stays fixed")]],
  ["fixedL", ["In later auctions, L", either("Stays fixed", "Follows c")]],
  ["level", ["Level, P"]],
  ["margin", ["Margin below the edge", percent]],
  ["track", ["In later auctions, P", either("Follows demand", "Stays fixed")]],
  ["baseFee", ["Base fee"]],
  ["tip", ["Fixed tip"]],
  ["step", ["Base fee's largest move", percent]],
  ["excess", ["Slots sold beyond the target"]],
  ["minimum", ["Lowest base fee"]],
  ["fraction", ["Slots that multiply it by e"]],
  ["price", ["Posted price"]],
  ["alpha", ["Speed of the price, α"]],
  ["gamma", ["Miner's share, γ"]],
  ["coalition", ["Largest coalition"]],
  ["epsilon", ["Most a coalition gains, ε"]],
]);

/** `aimd` remembers how full each of the last blocks was. */
const isHistory = (name: string) => /^used\d$/.test(name);

/** A rule's terms or options in words. A user's own rule keeps its author's names. */
export function labelledTerms(terms: Terms, family: Family): (readonly [label: string, value: string])[] {
  const entries = Object.entries(terms);
  if (family === "own") return entries.map(([name, value]) => [name, readable(value)]);
  const labelled = entries
    .filter(([name]) => !isHistory(name))
    .map(([name, value]) => {
      const [label, show = readable] = LABELS.get(name) ?? [name];
      return [label, show(value)] as const;
    });
  const history = entries.filter(([name]) => isHistory(name)).map(([, slots]) => whole(slots));
  return history.length > 0 ? [...labelled, ["Slots sold, newest first", history.join(" · ")]] : labelled;
}
