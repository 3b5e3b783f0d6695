import type { Expression, ExpressionStatement, Function as FunctionNode, Statement } from '@babel/types';

interface Path<Node> {
  readonly node: Node;
  readonly scope: { readonly bindings: object };
  replaceWithMultiple(statements: Statement[]): void;
}

interface BabelApi {
  readonly template: { statement: { ast(code: string): Statement } };
}

const MAX_VARIABLES_ON_STACK = 5;

const statementOf = (expression: Expression): Statement => ({ type: 'ExpressionStatement', expression });

/** A plugin for Babel. What it changes means the same on every engine. */
export function withinLimitsOfMuJs({ template }: BabelApi): object {
  return {
    visitor: {
      // A minifier joins statements with commas, and MuJS refuses an expression with hundreds of those.
      ExpressionStatement(path: Path<ExpressionStatement>): void {
        const { expression } = path.node;
        if (expression.type === 'SequenceExpression') path.replaceWithMultiple(expression.expressions.map(statementOf));
      },
      // Its stack holds 256 values, and has the variables of each running function that has no function inside it.
      Function({ node: { body }, scope }: Path<FunctionNode>): void {
        if (body.type !== 'BlockStatement' || Object.keys(scope.bindings).length <= MAX_VARIABLES_ON_STACK) return;
        body.body.push(template.statement.ast('if (0) (function () {})();'));
      },
    },
  };
}
