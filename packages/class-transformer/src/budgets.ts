// Keeps the work of one call of class-transformer in proportion to its input.

import { integer } from '@jsonum/core';
import { ExpansionBudget } from '@jsonum/core/adapter';
import type { ClassTransformOptions } from 'class-transformer';
import type { Refusal } from './field.ts';

type BudgetsByCall = WeakMap<ClassTransformOptions, ExpansionBudget>;

// A call is known by its options, which class-transformer copies afresh for each.
const forConverting: BudgetsByCall = new WeakMap();
const forDeferring: BudgetsByCall = new WeakMap();

const anyInteger = integer();

export function budgetOf(call: ClassTransformOptions): ExpansionBudget {
  return budgetIn(forConverting, call);
}

/**
 * Counts a refusal that is left for class-validator to report. The hosts take seconds to go through a
 * megabyte of small objects, so a flood of large exponents throws `JsonLimitError` instead.
 */
export function countDeferred(
  call: ClassTransformOptions,
  value: unknown,
  { path }: Refusal,
): void {
  const [_property, ...indices] = path;
  const refused = indices.reduce((array, index) => Reflect.get(array as object, index), value);
  budgetIn(forDeferring, call).spend(anyInteger, refused);
}

function budgetIn(budgets: BudgetsByCall, call: ClassTransformOptions): ExpansionBudget {
  if (!budgets.has(call)) budgets.set(call, new ExpansionBudget());
  return budgets.get(call)!;
}
