import { type Account, accountOf } from "@softbid/client/wallet";
import { DEFAULT_MNEMONIC, keysFromMnemonic } from "@softbid/crypto/mnemonic";
import { nameOf } from "../../dev-names.ts";

/** Each takes the browser a moment to derive. */
const MAX_OFFERED = 10;

const accountsFrom = (phrase: string) =>
  keysFromMnemonic(phrase, MAX_OFFERED).map(({ secretKey }) => accountOf(secretKey));

/** The devnet's accounts, if it has the public mnemonic. Their keys are worked out here, and asked of nobody. */
export const publicAccounts = (): Account[] => accountsFrom(DEFAULT_MNEMONIC).filter(({ address }) => nameOf(address));

/** What a secret key or a mnemonic opens. */
export function accountsOpenedBy(secret: string): Account[] {
  const text = secret.trim();
  return /\s/.test(text) ? accountsFrom(text) : [accountOf(text)];
}
