import type { CHANGE_CHEATS } from "./cheats/cheats.ts";
import type { Random } from "./random.ts";
import type { Role, Scenario } from "./scenario.ts";

type ChangeCheat = keyof typeof CHANGE_CHEATS;

/** What the validators' operators set out to do. */
export interface Agenda {
  readonly motions: readonly ("validators" | "params")[];
  /** A silent member holds a key generation up for 20 blocks and 10 s, which only some runs can afford to see out. */
  readonly outwaitsSilence: boolean;
}

export const NO_CHANGES: Agenda = { motions: [], outwaitsSilence: false };

/** Any one of these ends a key generation, so a cheat has one at most. */
const SABOTAGE: readonly ChangeCheat[] = ["dealBadShares", "chooseKey", "objectFalsely"];
const MISCHIEF: readonly ChangeCheat[] = [
  "replayActs",
  "proposeOldActs",
  "ignoreActs",
  "voteAlone",
  "signAfterLeaving",
  "signForOldSet",
];

/** The same run, on a chain whose validators vote for changes, and may have to make their first key too. */
export function withChanges(scenario: Scenario, random: Random): Scenario {
  const { kind, params, validators, troubles } = scenario;
  const motions = random.pick<Agenda["motions"]>([
    ["validators"],
    ["validators"],
    ["validators", "validators"],
    ["validators", "params"],
    ["params", "validators"],
    ["params", "params"],
  ]);
  const fromCards = random.chance(0.2);
  const faulty = scenario.roles.filter(({ isHonest }) => !isHonest);
  const outwaitsSilence = faulty.length > 0 && motions[0] === "validators" && validators === 4 && random.chance(0.3);
  const cheats = (): ChangeCheat[] => [
    ...(outwaitsSilence ? (["keepSilent"] as const) : random.some([random.pick(SABOTAGE)], 0.7)),
    ...random.some(MISCHIEF, 0.45),
  ];
  const candidates = motions.includes("validators") ? random.pick([0, 1, 1, 1, 2, 3]) : 0;
  const joining = Array.from({ length: candidates }, (_, at): Role => {
    const isHonest = faulty.length === 0 || random.chance(0.7);
    const validator = validators + at;
    return { name: `c${validator}`, validator, isHonest, cheats: isHonest ? [] : random.pick(faulty).cheats };
  });
  return {
    ...scenario,
    agenda: { motions, outwaitsSilence },
    params: { ...params, hasEscrow: true, fromCards },
    roles: [...scenario.roles, ...joining].map((role) =>
      role.isHonest ? role : { ...role, cheats: [...role.cheats, ...cheats()] },
    ),
    // At the default waits, a siege would be over before its first change.
    ...(kind === "siege" && { durationMs: scenario.durationMs + (fromCards ? 4000 : 1000) }),
    // One clock that is an hour ahead can leave the chain's time almost still for that hour.
    ...(outwaitsSilence && {
      hasClockSkew: false,
      troubles: troubles.map((trouble) => (trouble === "clock jump" ? "delay" : trouble)),
      params: { ...params, hasEscrow: true, fromCards, blockTimeMs: Math.max(400, params.blockTimeMs ?? 1000) },
    }),
  };
}
