type Mix = (n: number, largest: number, uniform: () => number) => Uint32Array;

const mix =
  (sizeOf: (uniform: () => number, largest: number, index: number) => number): Mix =>
  (n, largest, uniform) =>
    Uint32Array.from({ length: n }, (_, i) => Math.max(1, Math.min(largest, Math.ceil(sizeOf(uniform, largest, i)))));

/** Like Ethereum's gas limits in slots of 21,000: a fifth take one slot, half up to 5, and one in 100 about 90 or more. */
export const mainnetSizes: Mix = mix((uniform) => {
  if (uniform() < 0.2) return 1;
  const normal = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return 6 * Math.exp(1.2 * normal);
});

/** Sizes that strain the pricing or the safety conditions in different ways. */
export const SIZE_MIXES: Readonly<Record<string, Mix>> = {
  mainnet: mainnetSizes,
  "any size": mix((uniform, largest) => largest * uniform()),
  "all largest": mix((_, largest) => largest),
  "largest but one": mix((_, largest, index) => (index === 0 ? 1 : largest)),
  "one largest": mix((_, largest, index) => (index === 0 ? largest : 1)),
  "ones and a few largest": mix((uniform, largest) => (uniform() < 0.1 ? largest : 1)),
  "ones and twos": mix((uniform) => 2 * uniform()),
  "multiples of four": mix((uniform) => 4 * Math.ceil(3 * uniform())),
};
