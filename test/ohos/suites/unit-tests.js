import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { CLASSES, ModuleError, StringMap, SYSTEM, Vector } from './cpp-classes.js';
import { readTests, toAssignment, toExpression } from './cpp-statements.js';
import { startTest } from './outcomes.js';

const MAKES_A_CLASS = new RegExp(`\\b(${Object.keys(CLASSES).join('|')})\\b`);

const CHECKS = {
  EQ: (actual, expected) => [actual === expected, actual, expected],
  NE: (actual, other) => [actual !== other, actual, `not ${other}`],
  TRUE: (actual) => [Boolean(actual), actual, true],
  FALSE: (actual) => [!actual, actual, false],
};

/** Interprets the C++ tests that use a class of the module. */
export function runUnitTests(checkout) {
  const folder = join(checkout, 'frameworks/intl/test/unittest');
  const result = { outcomes: [], outside: 0 };
  const files = readdirSync(folder).filter((file) => file.endsWith('.cpp'));
  for (const file of files.sort()) {
    // On a device, the clock that a test chooses stays for the rest of its file.
    let is24HourClock;
    for (const test of readTests(readFileSync(join(folder, file), 'utf8'))) {
      if (MAKES_A_CLASS.test(test.body)) new TestRun(test, result, is24HourClock).runBlock(test.statements);
      for (const [, index] of test.body.matchAll(/Set24HourClock\(\$strings\[(\d+)\]\)/g)) {
        is24HourClock = { true: true, false: false }[test.strings[index]] ?? is24HourClock;
      }
    }
  }
  return result;
}

/**
 * A statement that needs another interface cannot be evaluated, and what it would have set or filled is forgotten.
 * An expectation counts if it can be evaluated and depends on an object of the module.
 */
class TestRun {
  fromModule = new Set(Object.keys(CLASSES));

  constructor({ name, strings }, result, is24HourClock) {
    this.result = result;
    this.record = startTest(name, result.outcomes, is24HourClock);
    this.scope = createContext({
      ...CLASSES,
      ...SYSTEM,
      $strings: strings,
      $vector: (items = []) => Vector.from(items),
      $map: (entries) => new StringMap(Array.isArray(entries) ? entries : Object.entries(entries ?? {})),
      $checks: CHECKS,
    });
    runInContext(
      `Object.assign(String.prototype, { npos: -1, find: ''.indexOf, empty() { return this.length === 0; } });`,
      this.scope,
    );
  }

  /** Undefined if it needs another interface. */
  evaluate(expression) {
    try {
      return { value: runInContext(expression.replace(/\.length\(\)/g, '.length'), this.scope) };
    } catch (error) {
      if (error instanceof ModuleError) this.record(false, error.message, 'no error');
      return undefined;
    }
  }

  usesModule(expression) {
    return (expression.match(/\w+/g) ?? []).some((word) => this.fromModule.has(word));
  }

  runBlock(statements) {
    let isTaken = false;
    for (const { text, keyword, head, block } of statements) {
      if (keyword === undefined) {
        this.runStatement(text);
      } else if (keyword === 'for' || keyword === 'while') {
        this.runLoop(head, block);
      } else if (keyword === 'if' || !isTaken) {
        const condition = keyword === 'else' ? { value: true } : this.evaluate(toExpression(head));
        if (!condition) this.skip(block);
        isTaken = !condition || condition.value;
        if (condition?.value) this.runBlock(block);
      }
    }
  }

  runLoop(head, block) {
    const [, name, range] = /(\w+) : (\w+)$/.exec(head) ?? [];
    const items = range && this.scope[range];
    if (!items) return this.skip(block);
    for (const item of items) {
      this.scope[name] = item;
      this.runBlock(block);
    }
  }

  skip(block) {
    this.result.outside += JSON.stringify(block).split('EXPECT_').length - 1;
  }

  runStatement(text) {
    const [, macro, check, operands] = /^(EXPECT|ASSERT)_(\w+) ?(\(.*\))$/.exec(text) ?? [];
    // The tests assert only that an object was made.
    if (macro === 'ASSERT' || text.startsWith('delete ')) return;
    if (!macro) return this.assign(toAssignment(text));
    const outcome = this.usesModule(operands) && this.evaluate(`$checks.${check}${toExpression(operands)}`);
    if (outcome) this.record(...outcome.value);
    else this.result.outside++;
  }

  assign({ name, expression }) {
    const outcome = this.evaluate(expression);
    // A call that sets no variable fills its last argument.
    const target = name ?? /(\w+)\)$/.exec(expression)?.[1];
    if (this.usesModule(expression)) this.fromModule.add(target);
    else if (name) this.fromModule.delete(name);
    if (!outcome) delete this.scope[target];
    else if (name)
      this.scope[name] = this.scope[name] instanceof StringMap ? this.scope.$map(outcome.value) : outcome.value;
  }
}
