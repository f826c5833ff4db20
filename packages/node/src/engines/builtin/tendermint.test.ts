import { NIL } from "@softbid/chain";
import { describe, expect, test } from "vitest";
import { INITIAL_STATE, onMessages, onTimeout } from "./tendermint.ts";
import { VoteBook } from "./vote-book.ts";

/** One validator of four, whose own votes come back only if the test sends them. Each input returns what it set off. */
class Validator {
  state = INITIAL_STATE;
  book = new VoteBook({ quorum: 3, someHonest: 2 });
  #proposals = new Map();

  constructor() {
    this.first = this.#settle();
  }

  proposal(round, value, validRound = -1) {
    this.#proposals.set(round, { value, validRound });
    return this.#settle();
  }

  votes(type, round, ...values) {
    for (const [validator, value] of values.entries()) if (value) this.book.add({ type, round, validator, value });
    return this.#settle();
  }

  timeout(step, round) {
    return this.#settle(onTimeout(this.state, step, round));
  }

  #settle(first) {
    const messages = {
      proposal: (round) => this.#proposals.get(round),
      isValid: (value) => value !== "invalid" && [...this.#proposals.values()].some((held) => held.value === value),
      quorums: (phase) => this.book.quorums(phase),
      hasQuorumOfAny: (phase, round) => this.book.hasQuorumOfAny(phase, round),
      honestRound: () => this.book.honestRound(),
    };
    const effects = [];
    for (let next = first ?? onMessages(this.state, messages); next; next = onMessages(this.state, messages)) {
      this.state = next.state;
      effects.push(...next.effects.map(inWords));
      if (effects.at(-1)?.startsWith("decide")) break;
    }
    return effects;
  }
}

function inWords({ type, phase, step, round, value }) {
  return type === "start-timer"
    ? `${step} timer ${round}`
    : `${phase ?? type} ${round} ${value === NIL ? "nil" : value}`;
}

/** Locked on A in round 1, and now in round 3. */
function locked() {
  const validator = new Validator();
  validator.proposal(1, "A");
  validator.votes("prevote", 1, "A", "A", "A");
  validator.timeout("precommit", 1);
  validator.timeout("precommit", 2);
  expect(validator.state).toMatchObject({ round: 3, step: "propose", locked: { round: 1, value: "A" } });
  return validator;
}

describe("a round", () => {
  test("prevotes the proposal, precommits on the third prevote, and decides on the third precommit", () => {
    const validator = new Validator();
    expect(validator.first).toEqual(["propose timer 0"]);
    expect(validator.proposal(0, "A")).toEqual(["prevote 0 A"]);
    expect(validator.votes("prevote", 0, "A", "A")).toEqual([]);
    expect(validator.votes("prevote", 0, "A", "A", "A")).toEqual(["precommit 0 A"]);
    expect(validator.votes("precommit", 0, "A", "A")).toEqual([]);
    expect(validator.votes("precommit", 0, "A", "A", "A")).toEqual(["decide 0 A"]);
  });

  test("without a proposal votes nil, and after three nil precommits ends at once", () => {
    const validator = new Validator();
    expect(validator.timeout("propose", 0)).toEqual(["prevote 0 nil"]);
    expect(validator.votes("prevote", 0, NIL, NIL, NIL)).toEqual(["precommit 0 nil"]);
    expect(validator.votes("precommit", 0, NIL, NIL, NIL)).toEqual(["propose timer 1"]);
  });

  test("with split votes waits out each timer, and starts each only once", () => {
    const validator = new Validator();
    validator.proposal(0, "A");
    expect(validator.votes("prevote", 0, "A", "A", NIL)).toEqual(["prevote timer 0"]);
    expect(validator.votes("prevote", 0, "A", "A", NIL, NIL)).toEqual([]);
    expect(validator.timeout("prevote", 0)).toEqual(["precommit 0 nil"]);
    expect(validator.votes("precommit", 0, "A", NIL, NIL)).toEqual(["precommit timer 0"]);
    expect(validator.timeout("precommit", 0)).toEqual(["propose timer 1"]);
    expect(validator.state.locked).toBeUndefined();
  });

  test("gives an invalid block no vote and no decision, whatever the others do", () => {
    const validator = new Validator();
    expect(validator.proposal(0, "invalid")).toEqual(["prevote 0 nil"]);
    expect(validator.votes("prevote", 0, "invalid", "invalid", "invalid")).toEqual(["prevote timer 0"]);
    expect(validator.votes("precommit", 0, "invalid", "invalid", "invalid")).toEqual(["precommit timer 0"]);
  });

  test("joins a quorum for a block that came after its own nil prevote", () => {
    const validator = new Validator();
    validator.timeout("propose", 0);
    validator.votes("prevote", 0, "A", "A", "A");
    expect(validator.proposal(0, "A")).toEqual(["precommit 0 A"]);
  });

  test("takes a quorum that comes after its nil precommit as the value to propose, but not as a lock", () => {
    const validator = new Validator();
    validator.proposal(0, "A");
    validator.votes("prevote", 0, "A", "A", NIL);
    validator.timeout("prevote", 0);
    expect(validator.votes("prevote", 0, "A", "A", NIL, "A")).toEqual([]);
    expect(validator.state.valid).toEqual({ round: 0, value: "A" });
    expect(validator.state.locked).toBeUndefined();
  });

  test("ignores the timers of steps and rounds that it has left", () => {
    const validator = new Validator();
    validator.proposal(0, "A");
    expect(validator.timeout("propose", 0)).toEqual([]);
    validator.timeout("precommit", 0);
    for (const step of ["propose", "prevote", "precommit"]) expect(validator.timeout(step, 0)).toEqual([]);
    expect(validator.state).toMatchObject({ round: 1, step: "propose" });
  });
});

describe("a validator locked on A in round 1", () => {
  test.each([
    ["A", -1, "A"],
    ["A", 0, "A"],
    ["B", -1, "nil"],
    ["B", 0, "nil"],
    ["B", 2, "B"],
    ["invalid", 2, "nil"],
  ])("answers %s, backed by round %i, with a prevote for %s", (value, validRound, prevote) => {
    expect(locked().proposal(3, value, validRound)).toEqual([`prevote 3 ${prevote}`]);
  });

  test("keeps its lock through a quorum for nil", () => {
    const validator = locked();
    validator.timeout("propose", 3);
    expect(validator.votes("prevote", 3, NIL, NIL, NIL)).toEqual(["precommit 3 nil"]);
    expect(validator.state.locked).toEqual({ round: 1, value: "A" });
  });

  test("moves its lock on a quorum for B", () => {
    const validator = locked();
    validator.proposal(3, "B");
    expect(validator.votes("prevote", 3, "B", "B", "B")).toEqual(["precommit 3 B"]);
    expect(validator.state).toMatchObject({ locked: { round: 3, value: "B" }, valid: { round: 3, value: "B" } });
  });

  test("decides on the precommits of an earlier round", () => {
    expect(locked().votes("precommit", 1, "A", "A", "A")).toEqual(["decide 1 A"]);
  });
});

describe("later rounds", () => {
  test("draw a validator only as far as two others have gone", () => {
    const validator = new Validator();
    expect(validator.votes("prevote", 900, NIL)).toEqual([]);
    expect(validator.votes("precommit", 900, NIL)).toEqual([]);
    expect(validator.votes("precommit", 5, undefined, NIL)).toEqual(["propose timer 5"]);
  });

  test("start the timer of a round whose votes were lost, and count toward no value", () => {
    const validator = new Validator();
    validator.proposal(0, "A");
    validator.votes("prevote", 0, "A", "A");
    expect(validator.votes("prevote", 1, undefined, undefined, "A")).toEqual(["prevote timer 0"]);
  });
});

describe("a double-signer", () => {
  test("is one voter, however many votes it sends", () => {
    const validator = new Validator();
    validator.proposal(0, "A");
    for (const value of ["A", "A", "B"]) expect(validator.votes("prevote", 0, value, "A")).toEqual([]);
  });

  test("gets room for two values, and for the proposed one", () => {
    const { book } = new Validator();
    const prevote = (value) => ({ type: "prevote", round: 0, validator: 0, value });
    book.add({ type: "proposal", round: 0, validator: 1, value: "A" });
    book.add(prevote("B"));
    expect(["A", "B", "C"].map((value) => book.wants(prevote(value)))).toEqual([true, false, true]);
    book.add(prevote("C"));
    expect(["A", "C", "D"].map((value) => book.wants(prevote(value)))).toEqual([true, false, false]);
  });
});
