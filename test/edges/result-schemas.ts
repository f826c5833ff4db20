import Ajv from "ajv";
import { expect } from "vitest";

/** The document allows other fields, for later releases. This one must describe all of its own. */
const closed = (_key, value) =>
  value?.properties && value.required ? { ...value, additionalProperties: false } : value;

/** Checks answers, and notifications, against the node's own OpenRPC document. */
export async function schemasOf(node) {
  const { methods, components } = JSON.parse(JSON.stringify(await node.call("rpc.discover")), closed);
  const results = Object.fromEntries(methods.map(({ name, result }) => [name, result.schema]));
  const ajv = new Ajv({ strict: false, inlineRefs: false }).addSchema({ results, components }, "rpc");
  const faultsIn = (path, value) => (ajv.validate(`rpc#/${path}`, JSON.parse(JSON.stringify(value))) ? [] : ajv.errors);
  const expectSound = (path, value) => {
    expect(faultsIn(path, value), path).toEqual([]);
    return value;
  };
  return {
    methods,
    faultsIn,
    call: async (method, params) => expectSound(`results/${method}`, await node.call(method, params)),
    told: (topic, news) => expectSound(`components/schemas/Topics/properties/${topic}`, news),
  };
}
