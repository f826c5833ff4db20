import type { MethodName, Methods } from "./methods.ts";

type Params<Name extends MethodName> = Methods[Name]["params"];
export type Arguments<Name extends MethodName> =
  Record<string, never> extends Params<Name> ? [params?: Params<Name>] : [params: Params<Name>];

export interface Caller {
  call<Name extends MethodName>(method: Name, ...params: Arguments<Name>): Promise<Methods[Name]["result"]>;
}

export class UnreachableError extends Error {
  constructor(url: string, cause: string) {
    super(`cannot reach a node at ${url}: ${cause}. Start one with softbid devnet, or check the address.`);
  }
}
