// Runs an Ajv validator on stand-ins, and then gives each number the type of its position.

import { isJsonNumber, JsonLimitError, JsonNumberError, type NumberType } from '@jsonum/core';
import { isNumeric, mayBeRounded } from '@jsonum/core/adapter';
import type { Around, Validator } from '../internals.ts';
import { isInfinite, type Numeric, toJsonNumber } from '../numbers.ts';
import { standInsByRoot } from './ajv.ts';
import { isByValue } from './formats.ts';
import { correctIssue, type Issue, toIssue, toLimitIssue } from './issues.ts';
import { memberOf, type Position, type RouteSchema } from './route-schema.ts';
import { type Holder, hasMembers, Quoted, Swap } from './swap.ts';

/** An error is dear to make, and only the first is reported, so typing stops after this many. */
const MAX_MISFITS = 100;

/** `part` is that of the request, unless the application validates a value of its own. */
export function exactValidator(validate: Validator, schema: RouteSchema, part?: string): Validator {
  function validateNow(data: unknown, parent?: Around): unknown {
    const run = new Run(validate, schema, data, part, parent);
    if (run.check()) run.check();
    exact.errors = run.finish();
    if (exact.errors) return false;
    // Where Fastify names no parent, it takes a new value this way.
    return part && !parent && run.value() !== data ? { value: run.value() } : true;
  }

  async function validateLater(data: unknown, parent?: Around): Promise<unknown> {
    const run = new Run(validate, schema, data, part, parent);
    if (await run.checkLater()) await run.checkLater();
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
  private readonly quoted = new Quoted();
  private readonly path: (string | number)[] = [];
  /** Large plain numbers that came in the data, and not from a default or a coerced string. */
  private maybeRounded: Set<unknown> | undefined;
  private misfits = 0;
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

  /** Runs Ajv, and says whether it has to see the restored values again. */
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
    if (root && (schema.hasFormats || root !== schema.root))
      this.convert(box, 'value', box.value, root);
    // Fastify gives `null` for a missing body, and may make the headers anew each time.
    if (parent?.parentData && box.value !== this.data)
      parent.parentData[parent.parentDataProperty!] = box.value;
    return this.issues ?? null;
  }

  /** Gives the swap, and the root by which Ajv's keywords will find it, unless the data is refused. */
  private begin(): [Swap, unknown] | [] {
    let swap: Swap;
    try {
      swap = new Swap(this.box, this.root, this.schema, this.quoted);
    } catch (error) {
      if (!(error instanceof JsonLimitError)) throw error;
      this.issues = [toLimitIssue(error)];
      this.misfits = MAX_MISFITS;
      return [];
    }
    this.maybeRounded ??= new Set(swap.largeDoubles());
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

  private convert(holder: Holder, key: string | number, value: unknown, position: Position): void {
    const { field } = position;
    if (isNumeric(value)) {
      if (field && (!isByValue(field.type) || isJsonNumber(value)))
        holder[key] = this.decode(value, field.type);
    } else if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++)
        this.convertMember(value as never, index, position);
    } else if (hasMembers(value, position)) {
      let index = 0;
      for (const name in value) {
        const kind = typeof value[name];
        if (kind !== 'string' && kind !== 'boolean')
          this.convertMember(value, name, position, index++);
      }
    }
  }

  private convertMember(
    holder: Holder,
    key: string | number,
    around: Position,
    index?: number,
  ): void {
    const value = holder[key];
    const position = memberOf(around, key, index);
    if (!position || this.misfits >= MAX_MISFITS) return;
    this.path.push(key);
    this.convert(holder, key, value, position);
    this.path.pop();
  }

  private decode(value: Numeric, type: NumberType): unknown {
    const wasQuoted = isJsonNumber(value) && this.quoted.typed.has(value);
    // A schema's default, such as `1e18`, has the value of its literal.
    const isLiteral = mayBeRounded(value) && !isInfinite(value) && !this.maybeRounded!.has(value);
    const bare = isLiteral ? toJsonNumber(value) : value;
    try {
      return type.decode(wasQuoted ? value.text : bare);
    } catch (error) {
      if (!(error instanceof JsonNumberError)) throw error;
      // Quotes mean nothing in a URL or a header.
      if (wasQuoted && this.isText && error.code === 'quoted' && this.quoted.typed.delete(value))
        return this.decode(value, type);
      // Ajv checks the formats of small numbers itself, and knows which branch of a union applies.
      const isChecked =
        typeof value === 'number' && !mayBeRounded(value) && !this.schema.formats.isChosen(type);
      if (isChecked) return value;
      this.misfits++;
      this.issues ??= [toIssue(error, type.name, this.path)];
      return value;
    }
  }
}
