/** Whether `for…in` finds any key. On `{}`, that means `Object.prototype` has been given one. */
export function hasEnumerableKey(object: object | null): boolean {
  for (const _key in object) return true;
  return false;
}
