// What class-validator does when it is asked to validate a `JsonNumber` itself.

import { isJsonNumber, JsonNumber } from '@jsonum/core';
import { getMetadataStorage, registerDecorator, ValidateIf } from 'class-validator';
import { makeBlank } from './copy.ts';
import { readExactly } from './source.ts';
import { beforeConversion } from './type-hook.ts';

const isBlank = (value: unknown): boolean => isJsonNumber(value) && value.text === undefined;

// Asked to make a `JsonNumber` of some other object, class-transformer would throw as it sets `text`.
// The copy stays a blank instead, for validation to report.
beforeConversion(JsonNumber, 'text', (context) => {
  makeBlank(context);
  const { object, newObject } = context;
  const isLiteral = typeof object.text === 'string' && readExactly(object.text);
  if (isJsonNumber(object) || (isLiteral && Object.keys(object).length === 1)) return;
  if (isBlank(newObject)) Object.defineProperty(newObject, 'text', { set() {} });
});

// `@ValidateNested()` takes a `JsonNumber` for an object, and under `whitelist` would crash trying
// to delete its `text`. This makes it an ordinary validation error.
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

// Validated alone, as for NestJS's `@Body('total') total: JsonNumber`, it is valid. class-validator
// applies a rule whose `target` is the class or the parent's name, so one without a target applies
// only where there is no parent.
ValidateIf(isBlank, { always: true })(JsonNumber.prototype, 'text');
for (const rule of getMetadataStorage().getTargetValidationMetadatas(JsonNumber, '', true, false)) {
  if (rule.constraints?.[0] === isBlank) Reflect.set(rule, 'target', undefined);
}
// That rule also passes for an inherited one, which a condition of the class's own overrides.
ValidateIf(() => true, { always: true })(JsonNumber.prototype, 'text');
