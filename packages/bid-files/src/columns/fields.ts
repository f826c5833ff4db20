export interface Field {
  readonly name: string;
  readonly index: number;
  /** The name without case, punctuation or unit, so that `gasPrice` and `Gas price (gwei)` are alike. */
  readonly key: string;
  /** The unit that the name states, in lower case. */
  readonly unit?: string;
}

const STATED_UNIT = /\s?[([]([^()[\]]{1,20})[)\]]$|(g?wei|btc|sats?|satoshis?)$/i;
/** What a join or a nested record puts before a name, as in `receipt_gas_used`, or cryo after it. */
const AFFIX = /^(txn?|transaction|receipt|status)|(f64|string)$/g;
const UNITS_FROM_FINEST = [/^(wei|sat.*)$/, /^$/, /^gwei$/, /^(eth|btc)$/, /./];

export function toField(name: string, index: number): Field {
  const stated = STATED_UNIT.exec(name.trim());
  const key = (stated ? name.trim().slice(0, stated.index) : name).toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return { name, index, key, unit: (stated?.[1] ?? stated?.[2])?.toLowerCase() };
}

export function bareKey({ key }: Field): string {
  return key.replace(AFFIX, "");
}

/** Of two fields that state one amount, the one in the larger unit is often rounded. */
function finest(alike: readonly Field[]): Field | undefined {
  const coarseness = ({ unit = "" }: Field) => UNITS_FROM_FINEST.findIndex((units) => units.test(unit));
  return alike.length > 1 ? alike.toSorted((a, b) => coarseness(a) - coarseness(b))[0] : alike[0];
}

const withKey = (fields: readonly Field[], key: string) => fields.filter((field) => field.key === key);

/** The fields with these keys, in the keys' order. */
export function findExactly(fields: readonly Field[], keys: readonly string[]): Field[] {
  return keys.flatMap((key) => finest(withKey(fields, key)) ?? []);
}

/** The same, where a field with an affix stands in for a missing one. */
export function findFields(fields: readonly Field[], keys: readonly string[]): Field[] {
  const withAffix = (key: string) => fields.filter((field) => field.key.includes(key) && bareKey(field) === key);
  return keys.flatMap((key) => finest([...withKey(fields, key), ...withAffix(key)]) ?? []);
}

/** A column that the user named. */
export function findColumn(fields: readonly Field[], column: string): Field | undefined {
  const { key, unit } = toField(column, 0);
  const alike = key === "" ? [] : withKey(fields, key);
  return fields.find(({ name }) => name === column) ?? alike.find((field) => field.unit === unit) ?? finest(alike);
}
