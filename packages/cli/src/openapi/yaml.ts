// Reads and writes YAML without rounding its numbers.

import { isJsonNumber, parse } from '@jsonum/core';
import type { Scalar, ScalarTag } from 'yaml';
import { Failure } from '../failure.ts';
import { loadYaml } from '../optional.ts';

/** The package's default of 100 refuses real descriptions. This still stops runaway expansion. */
const MAX_ALIAS_COUNT = 10_000;

/** Gives the numbers that `parse` would give for the same document in JSON. */
export function parseYaml(text: string): unknown {
  const yaml = loadYaml();
  const options = { schema: 'core', merge: true, intAsBigInt: true, logLevel: 'error' } as const;
  const document = yaml.parseDocument(text.replace(/\r\n?/g, '\n'), options);
  if (document.errors[0]) throw invalid(document.errors[0]);

  yaml.visit(document, {
    Scalar(role, scalar) {
      if (typeof scalar.value !== 'number' && typeof scalar.value !== 'bigint') return;
      scalar.value = role === 'key' ? scalar.source : numberOf(scalar);
    },
    Pair(_role, { key, value }) {
      if (
        yaml.isScalar(key) &&
        key.value === '$ref' &&
        yaml.isScalar(value) &&
        value.value === null
      )
        throw new Failure(
          'A $ref is empty. Put its value in quotes, since # starts a comment in YAML',
        );
    },
    Alias(_role, { source }, ancestors) {
      if (ancestors.some((node) => yaml.isCollection(node) && node.anchor === source))
        throw new Failure(`The alias *${source} is inside its own anchor; use $ref for recursion`);
    },
  });
  try {
    return document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
  } catch (error) {
    throw invalid(error as Error);
  }
}

function invalid(error: Error): Failure {
  return new Failure(`Invalid YAML: ${error.message.split(/:?\n/)[0]}`, { cause: error });
}

function numberOf({ value, source = '' }: Scalar): unknown {
  if (typeof value === 'bigint') return parse(`${value}`);
  // YAML also allows `+1.5`, `01.5`, `.5` and `1.`. Only `.inf` and `.nan` have no match.
  const parts = /^(?:\+|(-))?0*(\d*)(?:\.(\d*))?(e[-+]?\d+)?$/i.exec(source);
  if (!parts) return value;
  const [, sign = '', whole, fraction, exponent = ''] = parts;
  return parse(`${sign}${whole || '0'}${fraction ? `.${fraction}` : ''}${exponent}`);
}

const EXACT_NUMBER: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: isJsonNumber,
  resolve: (literal) => parse(literal),
  stringify: ({ value }) => `${value}`,
};

export function stringifyYaml(value: unknown): string {
  return loadYaml().stringify(value, {
    customTags: [EXACT_NUMBER],
    aliasDuplicateObjects: false,
    // To a reader of YAML 1.1, a bare `no` is false.
    compat: 'yaml-1.1',
  });
}
