// Runs an Ajv validator on stand-ins, and then gives each number the type of its position.

import { JsonLimitError } from '@jsonum/core';
import type { Around, Validator } from '../internals.ts';
import { standInsByRoot } from './ajv.ts';
import { correctIssue, type Issue, toLimitIssue } from './issues.ts';
import type { Position } from './position.ts';
import type { RouteSchema } from './route-schema.ts';
import { type Holder, Origins, Swap } from './swap.ts';
import { Typing } from './typing.ts';

/** `part` is that of the request, unless the application validates a value of its own. */
export function exactValidator(validate: Validator, schema: RouteSchema, part?: string): Validator {
  function validateNow(data: unknown, parent?: Around): unknown {
    const run = new Run(validate, schema, data, part, parent);
    const wasMisled = run.check();
    if (wasMisled) run.check();
    exact.errors = run.finish();
    if (exact.errors) return false;
    // Where Fastify names no parent, it takes a new value this way.
    return part && !parent && run.value() !== data ? { value: run.value() } : true;
  }

  async function validateLater(data: unknown, parent?: Around): Promise<unknown> {
    const run = new Run(validate, schema, data, part, parent);
    const wasMisled = await run.checkLater();
    if (wasMisled) await run.checkLater();
    const errors = run.finish();
    if (run.rejection) throw run.rejection;
    if (errors)
      throw Object.assign(new Error('validation failed'), { errors, ajv: true, validation: true });
    return run.value();
  }

  const exact: Validator = '$async' in validate ? validateLater : validateNow;
  return Object.assign(exact, validate, { errors: null });
}

/** One validation of one value. */
class Run {
  /** What an asynchronous validator threw. */
  rejection: unknown;
  private readonly validate: Validator;
  private readonly schema: RouteSchema;
  private readonly root: Position | undefined;
  private readonly isText: boolean;
  private readonly parent: Around | undefined;
  private readonly data: unknown;
  private readonly box: Holder;
  private readonly origins = new Origins();
  private isOverBudget = false;
  private issues: Issue[] | undefined;
  private doubtful: Issue[] | undefined;

  constructor(
    validate: Validator,
    schema: RouteSchema,
    data: unknown,
    part?: string,
    parent?: Around,
  ) {
    this.validate = validate;
    this.schema = schema;
    this.root = schema.rootFor(data);
    this.isText = part !== undefined && part !== 'body';
    this.parent = parent;
    this.data = data;
    this.box = { value: data };
  }

  value(): unknown {
    return this.box.value;
  }

  /**
   * Runs Ajv, and says whether it was misled, and has to see the restored values again. Under
   * `{ type: 'string', pattern: '1$' }` it coerces the stand-in of 512281913614499841, and so tests
   * "512281913614499840". The true digits are then put there, as a string, for the second check.
   */
  check(): boolean {
    const [swap, root] = this.begin();
    if (!swap) return false;
    try {
      this.issues = this.callAjv(root) ? undefined : (this.validate.errors as Issue[]);
    } catch (error) {
      this.end(swap, root);
      throw error;
    }
    return this.end(swap, root);
  }

  async checkLater(): Promise<boolean> {
    const [swap, root] = this.begin();
    if (!swap) return false;
    this.rejection = this.issues = undefined;
    try {
      await this.callAjv(root);
    } catch (error) {
      this.rejection = error;
      this.issues = (error as { errors?: Issue[] } | undefined)?.errors;
    }
    return this.end(swap, root);
  }

  /** Types the numbers, even in data that failed, which `attachValidation` hands on. */
  finish(): Issue[] | null {
    const { box, parent, root, schema } = this;
    if (root && !this.isOverBudget && (schema.hasFormats || root !== schema.root)) {
      const typing = new Typing(schema.formats, this.origins, this.isText);
      typing.convert(box, 'value', box.value, root);
      if (typing.issue) this.issues ??= [typing.issue];
    }
    // Fastify gives `null` for a missing body, and may make the headers anew each time.
    if (parent?.parentData && box.value !== this.data)
      parent.parentData[parent.parentDataProperty!] = box.value;
    return this.issues ?? null;
  }

  /** Gives the swap, and the root by which Ajv's keywords will find it, unless the data is refused. */
  private begin(): [Swap, unknown] | [] {
    let swap: Swap;
    try {
      swap = new Swap(this.box, this.root, this.schema, this.origins);
    } catch (error) {
      if (!(error instanceof JsonLimitError)) throw error;
      this.issues = [toLimitIssue(error)];
      this.isOverBudget = true;
      return [];
    }
    if (swap.standIns.isEmpty()) return [swap, this.box.value];
    // A body that is one number is boxed, since another under way may have the same stand-in.
    const root = Object(this.box.value);
    standInsByRoot.set(root, swap.standIns);
    return [swap, root];
  }

  private callAjv(rootData: unknown): unknown {
    const parent = this.parent && { parentData: this.box, parentDataProperty: 'value' };
    return this.validate(this.box.value, { ...parent, rootData });
  }

  private end(swap: Swap, root: unknown): boolean {
    standInsByRoot.delete(root as object);
    for (const issue of this.issues ?? []) correctIssue(issue, swap.standIns);
    const wasMisled = swap.restore();
    // Of two verdicts that are both in doubt, a refusal stands.
    if (wasMisled) this.issues = this.doubtful = this.issues ?? this.doubtful;
    return wasMisled;
  }
}
