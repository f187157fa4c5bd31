// Under `ids` a long id is a string, of which NestJS's pipes would make a rounded number.

import { isLongInteger } from '@jsonum/core/internal/http';
import { mayBeRounded } from '@jsonum/core/internal/values';
import {
  type ArgumentMetadata,
  BadRequestException,
  ParseArrayPipe,
  ParseIntPipe,
  type PipeTransform,
  ValidationPipe,
} from '@nestjs/common';

const MAKERS_OF_NUMBERS = [ParseIntPipe, ParseArrayPipe, ValidationPipe];

/** On a pipe that is protected already, since applications may share a controller. */
const IS_PROTECTED = Symbol.for('jsonum.nestjs.protectsIds');

/**
 * A parameter that is one long id stays a string, as it would be in a body. Inside a DTO or a list
 * it is refused, because the validators have by then judged the rounded number.
 */
export function protectIds(pipe: unknown): void {
  if (!MAKERS_OF_NUMBERS.some((Class) => pipe instanceof Class)) return;
  const target = pipe as PipeTransform;
  if (IS_PROTECTED in target) return;
  const stock = target.transform.bind(target);

  async function transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const result = await stock(value, metadata);
    if (typeof value === 'string' && isLongInteger(value) && result === Number(value)) return value;
    const name = nameOfRounded(value, result, metadata.data ?? metadata.type);
    if (name === undefined) return result;
    throw new BadRequestException([`${name} is too long for a plain number`]);
  }
  Object.assign(target, { transform, [IS_PROTECTED]: true });
}

/** A pipe may rename a member or split a string, so this goes by value. */
function nameOfRounded(given: unknown, result: unknown, rootName: string): string | undefined {
  const large = leavesOf(result, rootName).filter(([, value]) => mayBeRounded(value));
  if (large.length === 0) return undefined;
  const rounded = new Set(
    leavesOf(given, rootName)
      .flatMap(([, value]) => (typeof value === 'string' && value.match(/[1-9]\d{15,}/g)) || [])
      .filter((digits) => `${Number(digits)}` !== digits)
      .map(Number),
  );
  return large.find(([, value]) => rounded.has(Math.abs(value as number)))?.[0];
}

/** Each value that is no object, with the nearest key above it. The data may have cycles. */
function leavesOf(data: unknown, rootName: string): [name: string, value: unknown][] {
  const entered = new Set<object>();
  // An array's iterator also visits what is added on the way.
  const members: [string, unknown][] = [[rootName, data]];
  for (const [name, value] of members) {
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value) || entered.has(value))
      continue;
    entered.add(value);
    for (const [key, member] of Object.entries(value))
      members.push([Array.isArray(value) ? name : key, member]);
  }
  return members.filter(([, value]) => typeof value !== 'object');
}
