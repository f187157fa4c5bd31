// What the audit of one input finds.

import type { Finding, Place } from '@jsonum/core/internal/command';
import type { Failure } from '../failure.ts';

/** A file, or one method and URL in a HAR file. */
export interface Origin {
  readonly name: string;
  readonly findings: readonly Finding[];
}

export interface Audit {
  readonly name: string;
  /** Those that have findings. After a failure, these are from the part before it. */
  readonly origins: readonly Origin[];
  readonly places: readonly Place[];
  readonly warnings: readonly string[];
  readonly failure: Failure | undefined;
}
