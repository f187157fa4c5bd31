// The engine's own `JSON.parse` and `JSON.stringify`. A user may put ours in their place, before or
// after this copy of the package loads, so the core never calls the global ones by name.

/**
 * A second argument that the engine ignores. Given it, any copy of our `parse` or `stringify`
 * returns the engine's function that it works with.
 */
export const ASK_FOR_ENGINE: unique symbol = Symbol.for('jsonum.askForEngine');

function engineBehind<Global extends (text: string, second: never) => unknown>(
  global: Global,
): Global {
  const answer = global('0', ASK_FOR_ENGINE as never);
  return typeof answer === 'function' ? (answer as Global) : global;
}

export const engineParse: JSON['parse'] = /* @__PURE__ */ engineBehind(JSON.parse);
export const engineStringify: JSON['stringify'] = /* @__PURE__ */ engineBehind(JSON.stringify);
