/** Keeps what one compilation has worked out for the next, which then works only on what has changed. */
export class Memory {
  private readonly results = new Map<string, { inputs: readonly unknown[]; result: unknown }>();

  /** The last result under `id`, if it was made from the very same inputs. */
  recall<Result>(id: string, inputs: readonly unknown[], make: () => Result): Result {
    const last = this.results.get(id);
    const isSame = last?.inputs.length === inputs.length && last.inputs.every((input, i) => input === inputs[i]);
    const result = isSame ? (last.result as Result) : make();
    this.results.set(id, { inputs, result });
    return result;
  }
}
