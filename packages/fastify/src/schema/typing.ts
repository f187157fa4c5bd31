// Gives each number of a validated value the type of its position.

import { isJsonNumber, JsonNumberError, type NumberType } from '@jsonum/core';
import { isNumeric, mayBeRounded } from '@jsonum/core/internal/values';
import { isInfinite, type Numeric, toJsonNumber } from '../numbers.ts';
import { type Formats, isByValue } from './formats.ts';
import { type Issue, toIssue } from './issues.ts';
import { memberOf, type Position } from './position.ts';
import { type Holder, hasMembers, type Origins } from './swap.ts';

/** An error is dear to make, and only the first is reported, so typing stops after this many. */
const MAX_MISFITS = 100;

export class Typing {
  /** The first value that did not fit its type. */
  issue: Issue | undefined;
  private readonly formats: Formats;
  private readonly origins: Origins;
  private readonly isText: boolean;
  private readonly path: (string | number)[] = [];
  /** A body may contain itself, and a recursive schema would follow it for ever. */
  private readonly entered = new Set<object>();
  private misfits = 0;

  /** `isText` says that the value is from a URL or the headers, where every number is a string. */
  constructor(formats: Formats, origins: Origins, isText: boolean) {
    this.formats = formats;
    this.origins = origins;
    this.isText = isText;
  }

  /** Changes `holder[key]`, which is `value`, and all that is in it. */
  convert(holder: Holder, key: string | number, value: unknown, position: Position): void {
    const { field } = position;
    if (isNumeric(value)) {
      if (field && (!isByValue(field.type) || isJsonNumber(value)))
        holder[key] = this.decode(value, field.type);
    } else if (hasMembers(value, position) && !this.entered.has(value)) {
      this.entered.add(value);
      this.convertMembers(value, position);
    }
  }

  private convertMembers(value: Holder, position: Position): void {
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++)
        this.convertMember(value as never, index, position);
    } else {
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
    const wasQuoted = isJsonNumber(value) && this.origins.quoted.has(value);
    // A schema's default, such as `1e18`, has the value of its literal.
    const isLiteral =
      mayBeRounded(value) && !isInfinite(value) && !this.origins.largeDoubles?.has(value);
    const bare = isLiteral ? toJsonNumber(value) : value;
    try {
      return type.decode(wasQuoted ? value.text : bare);
    } catch (error) {
      if (!(error instanceof JsonNumberError)) throw error;
      // Quotes mean nothing in a URL or a header.
      if (wasQuoted && this.isText && error.code === 'quoted' && this.origins.quoted.delete(value))
        return this.decode(value, type);
      // Ajv checks the formats of small numbers itself, and knows which branch of a union applies.
      const isChecked =
        typeof value === 'number' && !mayBeRounded(value) && !this.formats.isChosen(type);
      if (isChecked) return value;
      this.misfits++;
      this.issue ??= toIssue(error, type.name, this.path);
      return value;
    }
  }
}
