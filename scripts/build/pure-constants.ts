import { readFile } from 'node:fs/promises';
import type { Options } from 'tsup';
import ts from 'typescript';

/**
 * Importing a package has no side effect, but a bundler cannot know that of `const x = f()`. This marks every such
 * top-level constant as pure, so that unused ones are dropped and the sources need no annotations.
 */
export const pureConstants: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'pure-constants',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: markPure(path, await readFile(path, 'utf8')),
      loader: 'ts',
    }));
  },
};

function markPure(path: string, text: string): string {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const initialisers = file.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations.map(({ initializer }) => initializer))
    .filter((node): node is ts.Expression => node !== undefined && looksImpure(node));
  return initialisers.reduceRight((marked, node) => {
    const start = node.getStart(file);
    return `${marked.slice(0, start)}/* @__PURE__ */ (() => (${marked.slice(start, node.end)}))()${marked.slice(node.end)}`;
  }, text);
}

function looksImpure(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  const evaluates = [
    ts.isCallExpression,
    ts.isNewExpression,
    ts.isPropertyAccessExpression,
    ts.isElementAccessExpression,
    ts.isSpreadAssignment,
    ts.isSpreadElement,
    ts.isBinaryExpression,
    ts.isTemplateExpression,
  ];
  return evaluates.some((test) => test(node)) || ts.forEachChild(node, looksImpure) === true;
}
