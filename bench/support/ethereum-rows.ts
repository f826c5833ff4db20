type Transaction = Record<string, string | number | null>;

export interface TransactionFormat {
  header(sample: Transaction): string;
  line(transaction: Transaction): string;
}

const TRANSACTIONS_PER_BLOCK = 200;

export const CSV: TransactionFormat = {
  header: (sample) => `${Object.keys(sample).join(",")}\n`,
  line: (row) => `${Object.values(row).join(",")}\n`,
};

export const JSON_LINES: TransactionFormat = { header: () => "", line: (row) => `${JSON.stringify(row)}\n` };

/** A made-up row with ethereum-etl's names. Without call data it is short, which is the harder case for a reader. */
export function transaction(index: number, meanCallDataBytes: number): Transaction {
  const noise = Math.imul(index + 1, 0x9e3779b1) >>> 0;
  const hex = (bytes: number) => `0x${"".padEnd(2 * bytes, noise.toString(16))}`;
  const isLegacy = index % 5 === 0;
  const row = {
    hash: hex(32),
    block_number: 19_000_000 + Math.floor(index / TRANSACTIONS_PER_BLOCK),
    gas: 21_000 + (noise % 300_000),
    gas_price: 8e9 + noise,
    max_fee_per_gas: isLegacy ? null : 9e9 + 3 * noise,
  };
  if (meanCallDataBytes === 0) return row;
  const parties = { block_hash: hex(32), from_address: hex(20), to_address: hex(20), value: noise, nonce: index % 999 };
  return { ...row, ...parties, input: hex(noise % (2 * meanCallDataBytes)) };
}
