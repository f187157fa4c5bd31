// Makes NestJS's own ValidationPipe and ClassSerializerInterceptor safe for the values of `parse`.

import {
  isJsonNumber,
  JsonLimitError,
  JsonNumber,
  JsonNumberError,
  parse,
  stringify,
} from '@jsonum/core';
import { isDecimalObject } from '@jsonum/core/internal/values';
import { type ArgumentMetadata, BadRequestException, ValidationPipe } from '@nestjs/common';
import { type ApplicationConfig, MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { membersOf, parametersOf, pipesOn } from './host.ts';
import { protectIds } from './ids.ts';

type Transform = (value: unknown, metadata: ArgumentMetadata) => Promise<unknown>;

/** On a pipe that is prepared already, since applications may share a controller. */
const IS_PREPARED = Symbol.for('jsonum.nestjs.isPrepared');

export async function prepareValidation(
  config: ApplicationConfig,
  modules: ModulesContainer,
  hasIds: boolean,
): Promise<void> {
  const globalPipes = config.getGlobalPipes();
  for (const [index, pipe] of globalPipes.entries()) {
    if (!(pipe instanceof ValidationPipe)) continue;
    const transform = exactTransform(pipe.transform.bind(pipe));
    globalPipes[index] = Object.assign(Object.create(pipe), { transform });
  }
  const others = localPipes(modules);
  for (const pipe of others) if (pipe instanceof ValidationPipe) prepareLocal(pipe);
  if (hasIds) for (const pipe of [...globalPipes, ...others]) protectIds(pipe);

  // Loading the decorators teaches class-transformer not to turn a JsonNumber into `{ text }`.
  const hasClassTransformer = await import('class-transformer').then(Boolean, () => false);
  if (hasClassTransformer) await import('@jsonum/class-transformer');
}

/** The pipes of classes, methods and parameters, whether given as instances or made by NestJS. */
function localPipes(modules: ModulesContainer): unknown[] {
  const scanner = new MetadataScanner();
  // GraphQL's resolvers are providers.
  const owners = [...membersOf(modules, 'controllers'), ...membersOf(modules, 'providers')];
  const given = owners.flatMap(({ metatype: Class }) => {
    if (!Class?.prototype) return [];
    const { prototype } = Class;
    const onMethods = scanner
      .getAllMethodNames(prototype)
      .flatMap((name) => [
        ...pipesOn(prototype[name]!),
        ...parametersOf(Class, name).flatMap(({ pipes }) => pipes ?? []),
      ]);
    return [...pipesOn(Class), ...onMethods];
  });
  return [...given, ...membersOf(modules, 'injectables').map(({ instance }) => instance)];
}

/** NestJS has no list of a route's pipes to edit, so the pipe itself is given the new method. */
function prepareLocal(pipe: ValidationPipe): void {
  if (IS_PREPARED in pipe) return;
  const stock = pipe.transform.bind(pipe);
  const exact = exactTransform(stock);
  const isOverridden = pipe.transform !== ValidationPipe.prototype.transform;
  const transform: Transform = (value, metadata) => {
    const metatype: unknown = metadata.metatype;
    // The decorators' rules refuse an object or a missing value where a JsonNumber is declared.
    if (metatype === JsonNumber && (value === undefined || typeof value === 'object'))
      return stock(value, metadata);
    // A subclass may have its own way with a bigint.
    return metatype === BigInt && isOverridden ? stock(value, metadata) : exact(value, metadata);
  };
  Object.assign(pipe, { transform, [IS_PREPARED]: true });
}

function exactTransform(stock: Transform): Transform {
  return (value, metadata) =>
    validate(stock, value, metadata).catch((error) => explain(error, stock, value, metadata));
}

/** ValidationPipe takes a bigint or a `JsonNumber` for an object, and their classes or `Big` for DTOs. */
async function validate(
  stock: Transform,
  value: unknown,
  metadata: ArgumentMetadata,
): Promise<unknown> {
  const metatype: unknown = metadata.metatype;
  const isExact = typeof value === 'bigint' || isJsonNumber(value);
  const isNumberClass =
    metatype === BigInt || metatype === JsonNumber || isDecimalObject(metadata.metatype?.prototype);
  if (isNumberClass || (isExact && metatype === Number))
    return stock(value, { ...metadata, metatype: Object });
  if (!isExact || !metatype || metatype === String || metatype === Object)
    return stock(value, metadata);
  // Where a DTO is wanted, it is refused as a small number would be.
  await stock(0, metadata);
  return value;
}

/** Makes a 400 of what class-transformer throws, before any validator has run, for a client's number. */
async function explain(
  error: unknown,
  stock: Transform,
  value: unknown,
  metadata: ArgumentMetadata,
): Promise<never> {
  if (error instanceof JsonLimitError && error.code === 'number_too_long')
    throw new BadRequestException([error.message], { cause: error, description: 'Bad Request' });
  // A long integer cannot become a `Date`. Its digits make an invalid one, which the pipe refuses by name.
  const isFailedConversion =
    (error instanceof TypeError && /bigint/i.test(error.message)) ||
    (error instanceof JsonNumberError && error.code === 'inexact');
  if (isFailedConversion && value !== undefined)
    await stock(parse(stringify(value, { quote: 'unsafe' })), metadata);
  // The pipe has no objection to the request, so the fault is the program's.
  throw error;
}
