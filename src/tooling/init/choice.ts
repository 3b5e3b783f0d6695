/** One setting that `init` has decided on. */
export interface Choice<Value = unknown> {
  /** Its dotted path in the project file. */
  setting: string;
  value: Value;
  reason: string;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
