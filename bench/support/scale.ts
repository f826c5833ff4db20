/** `SOFTBID_BENCH_SCALE=0.1` makes the chains of `disk`, `joining` and `serving` a tenth of their size. */
export const SCALE = Number(process.env.SOFTBID_BENCH_SCALE ?? 1);
if (!(SCALE >= 0.01 && SCALE <= 1)) throw new Error("SOFTBID_BENCH_SCALE must be from 0.01 to 1.");

export const scaled = (count: number) => Math.round(count * SCALE);
