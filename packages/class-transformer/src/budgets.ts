// Keeps the work of one call of class-transformer in proportion to its input.

import { integer } from '@jsonum/core';
import { ExpansionBudget } from '@jsonum/core/internal/values';
import type { ClassTransformOptions } from 'class-transformer';
import { isRefusal, type Refusal, restate } from './field.ts';

type BudgetsByCall = WeakMap<ClassTransformOptions, ExpansionBudget>;

// A call is known by its options, which class-transformer copies afresh for each.
const forConverting: BudgetsByCall = new WeakMap();
const forDeferring: BudgetsByCall = new WeakMap();

const anyInteger = integer();

export function budgetOf(call: ClassTransformOptions): ExpansionBudget {
  return budgetIn(forConverting, call);
}

/**
 * Counts a refusal that is to be left for class-validator. The hosts take seconds to go through a
 * megabyte of small objects, so for a flood of large exponents this gives an error to throw instead.
 */
export function countDeferred(
  call: ClassTransformOptions,
  value: unknown,
  { path }: Refusal,
): Refusal | undefined {
  const [_property, ...indices] = path;
  const refused = indices.reduce((array, index) => Reflect.get(array as object, index), value);
  try {
    budgetIn(forDeferring, call).spend(anyInteger, refused);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return restate(error, error.reason, path);
  }
}

function budgetIn(budgets: BudgetsByCall, call: ClassTransformOptions): ExpansionBudget {
  if (!budgets.has(call)) budgets.set(call, new ExpansionBudget());
  return budgets.get(call)!;
}
