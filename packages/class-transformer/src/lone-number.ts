// What class-validator does when it is asked to validate a `JsonNumber` itself:
//
// - Under `@ValidateNested()` it is an error. With no rule at all, `whitelist` would crash trying
//   to delete its `text`.
// - Alone, as for NestJS's `@Body('total') total: JsonNumber`, it is valid.
// - For a plain number or a string in such a parameter, NestJS validates a stand-in, then refuses
//   the value if the class has any rules. So they are hidden from that second look.

import { isJsonNumber, JsonNumber } from '@jsonum/core';
import { getMetadataStorage, registerDecorator, ValidateIf } from 'class-validator';
import { makeBlank } from './copy.ts';
import { readExactly } from './source.ts';
import { beforeConversion } from './type-hook.ts';

/** Until the next timer. NestJS's second look comes before that. */
let sawStandIn = false;
/** Until the next microtask. NestJS validates a real `JsonNumber` straight after copying it. */
let sawCopy = false;

const isBlank = (value: unknown): boolean => isJsonNumber(value) && value.text === undefined;

beforeConversion(JsonNumber, 'text', (context) => {
  makeBlank(context);
  if (!sawCopy) {
    queueMicrotask(() => {
      sawCopy = false;
    });
  }
  sawCopy = true;

  // Asked to make a `JsonNumber` of some other object, class-transformer would throw as it sets
  // `text`. The copy stays a blank instead, for validation to report.
  const { object, newObject } = context;
  if (isJsonNumber(object) || !isBlank(newObject)) return;
  const isLiteral = typeof object.text === 'string' && readExactly(object.text);
  if (!isLiteral || Object.keys(object).length > 1) {
    Object.defineProperty(newObject, 'text', { set() {} });
  }
});

function isRefusedAlone(value: unknown): boolean {
  if (!isJsonNumber(value)) {
    sawStandIn = true;
    setTimeout(() => {
      sawStandIn = false;
    });
  }
  return isBlank(value);
}

function listRules(): { constraints?: unknown[] }[] {
  return getMetadataStorage().getTargetValidationMetadatas(JsonNumber, '', true, false);
}

const earlierRules = listRules();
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
ValidateIf(isRefusedAlone, { always: true })(JsonNumber.prototype, 'text');
// Without a second condition, the first would also apply under a parent, as an inherited one.
ValidateIf(() => true, { always: true })(JsonNumber.prototype, 'text');

// class-validator applies a rule whose `target` is the class or the name of the parent's class.
// So `undefined` applies only where there is no parent, and a name that no class has, nowhere.
for (const rule of listRules().filter((each) => !earlierRules.includes(each))) {
  const target = rule.constraints?.[0] === isRefusedAlone ? undefined : JsonNumber;
  Object.defineProperty(rule, 'target', {
    get: () => (sawStandIn && !sawCopy ? 'no class' : target),
  });
}
