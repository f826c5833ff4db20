/** JSON Schemas of what the RPC gives, read from the client's types by the compiler, so that those are the one source. */
import { resolve } from "node:path";
import { API, type Checker, type Symbol as Member, SymbolFlags, type Type, TypeFlags } from "typescript/sync";

type Schema = Record<string, unknown>;

const CONTRACT = "packages/client/src/rpc.ts";
const PRIMITIVES = new Map([
  [TypeFlags.String, "string"],
  [TypeFlags.Number, "number"],
  [TypeFlags.NonPrimitive, "object"],
  [TypeFlags.Null, "null"],
]);
/** The compiler forgets an alias of `string`, so an amount is known by how its field is written. */
const AMOUNT_FIELD = /:\s*(View\.)?Amount\b/;

const merged = (schemas: Schema[]) => (schemas.length === 1 ? schemas[0] : { anyOf: schemas });

class Describer {
  /** Each named type is described once, and referred to. */
  readonly components: Record<string, Schema> = {};
  readonly #checker: Checker;
  readonly #names = new Map<string, Type>();

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  schemaOf(type: Type): Schema {
    const primitive = PRIMITIVES.get(type.flags);
    if (primitive) return { type: primitive };
    if (type.isUnionType()) return this.#union(type.getTypes());
    if (type.isLiteralType()) return this.#union([type]);
    if (type.isTypeReference() && this.#checker.isArrayType(type)) {
      return { type: "array", items: this.schemaOf(this.#checker.getTypeArguments(type)[0]) };
    }
    if (type.isIntersectionType() || (type.isObjectType() && !type.isTupleType())) return this.#named(type);
    throw new Error(
      `an RPC result holds ${this.#checker.typeToString(type)}, which has no schema. Use a type of JSON.`,
    );
  }

  #union(types: readonly Type[]): Schema {
    const values = types.flatMap((type) => (type.isLiteralType() ? [type.value] : []));
    const choices = [...new Set(values.map((value) => typeof value))].map((type) => {
      const ofType = values.filter((value) => typeof value === type);
      return type === "boolean" && ofType.length === 2 ? { type } : { type, enum: ofType };
    });
    const others = types.filter((type) => !type.isLiteralType() && type.flags !== TypeFlags.Undefined);
    return merged([...choices, ...others.map((type) => this.schemaOf(type))]);
  }

  #named(type: Type): Schema {
    const name = this.#checker.typeToString(type);
    if (!/^\w+$/.test(name) || (this.#names.get(name) ?? type) !== type) return this.#object(type);
    if (!this.#names.has(name)) {
      this.#names.set(name, type);
      const symbol = type.getAliasSymbol() ?? type.getSymbol();
      this.components[name] = { title: name, ...(symbol && this.#comment(symbol)), ...this.#object(type) };
    }
    return { $ref: `#/components/schemas/${name}` };
  }

  /** Other fields are allowed, since a later release may add some. */
  #object(type: Type): Schema {
    const values = type.getStringIndexType();
    if (values) return { type: "object", additionalProperties: this.schemaOf(values) };
    const fields = type.getProperties();
    return {
      type: "object",
      properties: Object.fromEntries(fields.map((field) => [field.name, this.#field(field)])),
      required: fields.filter(({ flags }) => !(flags & SymbolFlags.Optional)).map(({ name }) => name),
    };
  }

  #field(field: Member): Schema {
    const schema = this.schemaOf(this.#checker.getTypeOfSymbol(field));
    const isAmount = AMOUNT_FIELD.test(field.declarations[0]?.resolve()?.getText() ?? "");
    return { ...this.#comment(field), ...schema, ...(isAmount && { pattern: "^-?[0-9]+$" }) };
  }

  #comment(symbol: Member): Schema {
    const description = this.#checker.getDocumentationCommentOfSymbol(symbol);
    return description ? { description } : {};
  }
}

function found<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw new Error(`${CONTRACT} has no ${name}, from which the RPC's schemas are made.`);
  return value;
}

export function resultSchemas(): { results: Record<string, Schema>; components: Record<string, Schema> } {
  const api = new API();
  try {
    const { options } = api.parseConfigFile(resolve("tsconfig.base.json"));
    const { checker } = api
      .createProgram([resolve(CONTRACT)], { ...options, lib: ["lib.es2024.d.ts"], types: [] })
      .getProject();
    const contract = found(checker.getSymbolOfSourceFile(resolve(CONTRACT)), "exports");
    const exported = (name: string) =>
      checker.getDeclaredTypeOfSymbol(found(checker.getMemberInModuleExports(contract, name), name));
    const describer = new Describer(checker);
    const methods = ["Methods", "SocketMethods"].flatMap((name) => exported(name).getProperties());
    const results = methods.map((method) => {
      const result = found(checker.getTypeOfSymbol(method).getProperty("result"), `result for ${method.name}`);
      return [method.name, describer.schemaOf(checker.getTypeOfSymbol(result))];
    });
    // OpenRPC has no place for notifications, so they are only among the components.
    describer.schemaOf(exported("Topics"));
    return { results: Object.fromEntries(results), components: describer.components };
  } finally {
    api.close();
  }
}
