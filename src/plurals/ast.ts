/** `e` is read as `c`, which is its newer name. */
export type PluralOperand = 'n' | 'i' | 'v' | 'w' | 'f' | 't' | 'c';

export interface PluralRelation {
  readonly operand: PluralOperand;
  readonly modulus: number | undefined;
  readonly negated: boolean;
  /** `in` holds only for whole numbers, `within` also for the fractions between them. */
  readonly method: 'in' | 'within';
  readonly ranges: readonly (readonly [from: number, to: number])[];
}

/** The samples after `@integer` or `@decimal`, as they are written. */
export interface PluralSampleList {
  readonly ranges: readonly (readonly [from: string, to: string])[];
  readonly infinite: boolean;
}

export interface PluralRule {
  readonly keyword: string;
  /** Alternatives, each of which is a list of relations that must all hold. `other` has none. */
  readonly condition: readonly (readonly PluralRelation[])[];
  readonly integers: PluralSampleList | undefined;
  readonly decimals: PluralSampleList | undefined;
}
