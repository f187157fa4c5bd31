// Registers a field with class-validator. NestJS answers a throw inside a transform with a 500, so
// the transform leaves a bad value in place and the constraint reports it.

import { ExpansionBudget } from '@jsonum/core/internal/values';
import {
  getMetadataStorage,
  registerDecorator,
  type ValidationArguments,
  type ValidationOptions,
  ValidationTypes,
} from 'class-validator';
import { convert, type Field, type FieldOptions, isRefusal, type Refusal } from './field.ts';
import { addTransform } from './transform.ts';

export type ConstraintOptions = FieldOptions & Omit<ValidationOptions, 'each'>;

export function addConstraint(field: Field, options: ConstraintOptions): void {
  const { Class, property } = field;
  // The value alone cannot show that it was refused: `5` is a good int32 unless quotes were due.
  // Only the message is kept, since a body may have many thousands and an error holds its stack.
  const refused = new WeakMap<object, { value: unknown; message: string }>();
  addTransform(field, (instance, value, refusal) => {
    if (instance) refused.set(instance, { value, message: toMessage(refusal) });
  });

  function findFault({ object, value }: ValidationArguments): string | undefined {
    const earlier = refused.get(object);
    if (earlier && Object.is(earlier.value, value)) return earlier.message;
    try {
      // As with class-validator's own decorators, it takes `@IsOptional()` to allow no value.
      convert(field, 'encode', value, new ExpansionBudget(), 'refuse');
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return toMessage(error);
    }
  }

  registerDecorator({
    name: 'jsonum',
    target: Class as never,
    propertyName: property,
    // `convert` goes through arrays itself, so that the message can give the index.
    options: { ...options, each: false },
    validator: {
      validate: (_, args) => !findFault(args!),
      defaultMessage: (args) => findFault(args!)!,
    },
  });
}

/** Starts with the property, because NestJS puts the path of its parents in front. */
function toMessage({ path: [property, ...indices], reason }: Refusal): string {
  const place = indices.slice(0, 8).map((index) => `[${index}]`);
  // class-validator would expand these words, even inside the quoted input.
  const escaped = reason.replace(/\$(?=value|property|target)/g, '\\u0024');
  return `${property}${place.join('')}: ${escaped}`;
}

/** Whether `@IsOptional()` or `@ValidateIf()` may let the property be absent. */
export function isOptional({ Class, property }: Field): boolean {
  return getMetadataStorage()
    .getTargetValidationMetadatas(Class as never, '', true, false)
    .some(
      ({ propertyName, type }) =>
        propertyName === property && type === ValidationTypes.CONDITIONAL_VALIDATION,
    );
}
