import * as P from "micro-packed";

/** For each type in a union, its first byte and the encoding of the rest. */
export type Variants<Union extends { readonly type: string }> = {
  [Each in Union as Each["type"]]: [tag: number, P.CoderType<Omit<Each, "type">>];
};

export function tagged<Union extends { readonly type: string }>(variants: Variants<Union>): P.CoderType<Union> {
  return P.apply(P.mappedTag(P.U8, variants as Record<string, [number, P.CoderType<object>]>), {
    encode: ({ TAG, data }) => ({ type: TAG, ...data }) as Union,
    decode: ({ type, ...data }) => ({ TAG: type, data }),
  });
}
