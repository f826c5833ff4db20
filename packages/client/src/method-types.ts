export type Method<Params, Result> = { readonly params: Params; readonly result: Result };
export type None = Record<string, never>;
