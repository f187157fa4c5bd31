// The family of decorators, which each entry builds around its own way of reporting a bad value.

import {
  type DecimalClassOptions,
  type DecimalOptions,
  decimal,
  type FloatOptions,
  float,
  type IntegerTypeOptions,
  int64,
  type NumberType,
  uint64,
} from '@jsonum/core';
import { createField, type Field, type FieldOptions } from './field.ts';
import { addToSwagger } from './swagger.ts';
import { declaredType } from './type-hook.ts';

/** The decorator's name settles `quoted`. */
type ExactDecorator<Options, TypeOptions> = (
  options?: Omit<TypeOptions, 'quoted'> & Options,
) => PropertyDecorator;
export type IntegerDecorator<Options> = ExactDecorator<Options, IntegerTypeOptions>;
export type DecimalDecorator<Options> = ExactDecorator<
  Options,
  Omit<DecimalOptions, 'as'> & { as?: DecimalOptions['as'] | DecimalClassOptions['as'] }
>;
export type FloatDecorator<Options> = (options?: FloatOptions & Options) => PropertyDecorator;
export type TypeDecorator<Options> = (type: NumberType, options?: Options) => PropertyDecorator;

export interface Decorators<Options> {
  readonly Int64: IntegerDecorator<Options>;
  readonly Int64String: IntegerDecorator<Options>;
  readonly Uint64: IntegerDecorator<Options>;
  readonly Uint64String: IntegerDecorator<Options>;
  readonly DecimalNumber: DecimalDecorator<Options>;
  readonly DecimalString: DecimalDecorator<Options>;
  readonly Float: FloatDecorator<Options>;
  readonly Jsonum: TypeDecorator<Options>;
}

/** `declared` is the property's type, where decorator metadata gives it. */
type TypeMaker = (options: Record<string, unknown>, declared?: unknown) => NumberType;

/** Options in `optionNames` go to `register`. The rest go to the number type, which checks them. */
export function createDecorators<Options extends FieldOptions>(
  optionNames: readonly (keyof Options)[],
  register: (field: Field, options: Options) => void,
  isOptional?: (field: Field) => boolean,
): Decorators<Options> {
  function decorator(makeType: TypeMaker, all?: object): PropertyDecorator {
    if (all !== undefined && (typeof all !== 'object' || all === null)) {
      throw new TypeError('Expected an object of options');
    }
    const entries = Object.entries(all ?? {});
    const isOwn = ([name]: [string, unknown]): boolean => optionNames.includes(name as never);
    const options = Object.fromEntries(entries.filter(isOwn)) as Options;
    const typeOptions = Object.fromEntries(entries.filter((entry) => !isOwn(entry)));
    // A wrong option should fail here, before there is a property.
    makeType(typeOptions);
    if (options.each !== undefined && typeof options.each !== 'boolean') {
      throw new TypeError('Expected true or false for the option each');
    }
    return (prototype, property) => {
      checkProperty(prototype, property);
      const type = makeType(typeOptions, declaredType(prototype, property));
      const field = createField(prototype, property, type, options.each);
      register(field, options);
      addToSwagger(prototype, field, () => isOptional?.(field) ?? false);
    };
  }

  function exact(
    makeType: (options: object) => NumberType,
    quoted: boolean,
  ): (options?: object) => PropertyDecorator {
    return (all) =>
      decorator((options, declared) => {
        if ('quoted' in options) throw new TypeError("The decorator's name settles quoted");
        const as = options.as === undefined && declared === String ? 'string' : options.as;
        return makeType({ ...options, as, quoted });
      }, all);
  }

  return {
    Int64: exact(int64, false),
    Int64String: exact(int64, true),
    Uint64: exact(uint64, false),
    Uint64String: exact(uint64, true),
    DecimalNumber: exact(decimal, false),
    DecimalString: exact(decimal, true),
    Float: (all) => decorator((options) => float(options), all),
    Jsonum: (type, all) => decorator((options) => checkType(type, options), all),
  };
}

function checkProperty(prototype: object, property: string | symbol): asserts property is string {
  if (typeof prototype !== 'object' || typeof property !== 'string') {
    throw new TypeError(
      'A jsonum decorator goes on a named instance property, with experimentalDecorators turned on',
    );
  }
}

function checkType(type: NumberType, leftOver: object): NumberType {
  if (typeof type?.decode !== 'function' || typeof type.encode !== 'function') {
    const hint = typeof type === 'function' ? '; call it, as in' : ', such as';
    throw new TypeError(`Expected a number type for @Jsonum${hint} int32()`);
  }
  const [name] = Object.keys(leftOver);
  if (name !== undefined) throw new TypeError(`Unknown option ${name} for @Jsonum`);
  return type;
}
