// What class-validator does when it is asked to validate a `JsonNumber` itself:
//
// - Under `@ValidateNested()` it is an error. With no rule at all, `whitelist` would crash trying
//   to delete its `text`.
// - Alone, as for NestJS's `@Body('total') total: JsonNumber`, it is valid. A blank, which
//   class-transformer makes of any other object, is not.

import { isJsonNumber, JsonNumber } from '@jsonum/core';
import { getMetadataStorage, registerDecorator, ValidateIf } from 'class-validator';
import { makeBlank } from './copy.ts';
import { unsupported } from './host.ts';
import { readExactly } from './source.ts';
import { beforeConversion } from './type-hook.ts';

const isBlank = (value: unknown): boolean => isJsonNumber(value) && value.text === undefined;

beforeConversion(JsonNumber, 'text', (context) => {
  makeBlank(context);
  // Asked to make a `JsonNumber` of some other object, class-transformer would throw as it sets
  // `text`. The copy stays a blank instead, for validation to report.
  const { object, newObject } = context;
  if (isJsonNumber(object) || !isBlank(newObject)) return;
  const isLiteral = typeof object.text === 'string' && readExactly(object.text);
  if (!isLiteral || Object.keys(object).length > 1) {
    Object.defineProperty(newObject, 'text', { set() {} });
  }
});

registerDecorator({
  name: 'jsonum',
  target: JsonNumber,
  propertyName: 'text',
  options: {
    always: true,
    message: ({ object }) =>
      isBlank(object) ? 'Expected a number' : '$property: Expected an object, found a number',
  },
  validator: { validate: () => false },
});
ValidateIf(isBlank, { always: true })(JsonNumber.prototype, 'text');
// Without a second condition, the first would also apply under a parent, as an inherited one.
ValidateIf(() => true, { always: true })(JsonNumber.prototype, 'text');
applyOnlyAlone(isBlank);

/**
 * class-validator applies a rule whose `target` is the class, or the name of the parent's class. So
 * one whose target is `undefined` applies only where there is no parent.
 */
function applyOnlyAlone(condition: (value: unknown) => boolean): void {
  const findUnder = (parent: string | undefined) =>
    getMetadataStorage()
      .getTargetValidationMetadatas(JsonNumber, parent!, true, false)
      .find((rule) => rule.constraints?.[0] === condition);
  Object.assign(findUnder(undefined) ?? {}, { target: undefined });
  if (!findUnder(undefined) || findUnder('Parent'))
    throw unsupported('class-validator', 'ValidationMetadata.target');
}
