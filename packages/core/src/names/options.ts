import { checkOptions, type Rule } from '../check-options.ts';
import { show } from '../show.ts';

/** Changes which names count as an id's. In a name, `*` stands for any text. */
export interface IdNames {
  /** More names, such as `createBy` or `*No`. Their integers may be of any size. */
  also?: readonly string[] | undefined;
  /** Names whose strings stay in quotes, such as `openId`. They win over `also`. */
  except?: readonly string[] | undefined;
}

/** The options that go by a member's key, at any depth, both in reading and in writing. */
export interface NameOptions {
  /**
   * Reads an integer beyond ±(2^53−1) as a string, and any other number as `JSON.parse` does.
   * Writes such a string without quotes under a name like `id`, `userId` or `role_ids`.
   */
  ids?: boolean | IdNames | undefined;
  /**
   * Names, such as `amount` or `*Price`, under which a number is read as a string, as it is spelt,
   * and such a string is written without quotes.
   */
  money?: readonly string[] | undefined;
}

export const NAMES: Rule = ["a list of names, such as ['amount']", areNames];
export const IDS: Rule = ['true, false or an object of also and except', isIdsOption];

function areNames(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  for (const name of value) {
    if (typeof name !== 'string') throw new TypeError(`Expected a name, found ${show(name)}`);
    // As a name it would match nothing, and nobody would be told.
    if (name.startsWith('**.'))
      throw new TypeError(`A name counts at any depth, so leave "**." out of ${show(name)}`);
  }
  return true;
}

function isIdsOption(value: unknown): boolean {
  if (typeof value === 'boolean') return true;
  if ({}.toString.call(value) !== '[object Object]') return false;
  checkOptions(value as object, { also: NAMES, except: NAMES });
  return true;
}
