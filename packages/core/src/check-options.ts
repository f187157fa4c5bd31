import { show } from './show.ts';

/** A description of the values that an option takes, and the test for them. */
export type Rule = readonly [expected: string, accepts: (value: never) => unknown];

export function oneOf(...values: unknown[]): Rule {
  return [values.map(show).join(', '), (value: unknown) => values.includes(value)];
}

export function orFunction([expected, accepts]: Rule): Rule {
  return [`${expected} or a function`, (value) => typeof value === 'function' || accepts(value)];
}

export function wholeNumber(min: number, max: number = Infinity): Rule {
  return [
    `a whole number from ${min} to ${max}`,
    (value: unknown) =>
      typeof value === 'number' && Math.floor(value) === value && value >= min && value <= max,
  ];
}

export const BOOLEAN: Rule = oneOf(true, false);

/** Throws a `TypeError` that names the first misspelt option or wrong value. */
export function checkOptions(options: object, rules: Readonly<Record<string, Rule>>): void {
  if (typeof options !== 'object' || !options) {
    throw new TypeError(`Expected an options object, found ${show(options)}`);
  }
  for (const name of Object.keys(options)) {
    const value = (options as Record<string, unknown>)[name];
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(
        `Unknown option ${show(name)}; expected ${Object.keys(rules).join(', ')}`,
      );
    }
    const [expected, accepts] = rules[name]!;
    if (value !== undefined && !accepts(value as never)) {
      throw new TypeError(`The option ${name} takes ${expected}, not ${show(value)}`);
    }
  }
}
