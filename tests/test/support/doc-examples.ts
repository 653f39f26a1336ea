import { globSync } from 'tinyglobby';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../scripts/workspace.js';

export interface Example {
  page: string;
  line: number;
  source: string;
}

/** Every fenced `js` or `ts` block in the project's Markdown. */
export function docExamples(): Example[] {
  const ignore = ['**/node_modules/**', '**/dist/**', 'packages/*/api/**', '**/CHANGELOG.md', 'scripts/**'];
  return globSync('**/*.md', { cwd: ROOT, ignore }).flatMap((page) => {
    const text = readFileSync(join(ROOT, page), 'utf8');
    const blocks = [...text.matchAll(/^( *)```(?:js|ts|javascript|typescript)\n([^]*?)^\1```/gm)];
    return blocks.map((block) => ({ page, line: text.slice(0, block.index).split('\n').length, source: block[2] }));
  });
}

/** The example as JavaScript in which each `expression; // → value` calls `globalThis.shows(expression, value)`. */
export function withChecks(source: string): string {
  const edits: { start: number; end: number; text: string }[] = [];
  const visit = (node: ts.Node) => {
    const shown = /^[ \t]*(?:\n\s*)?\/\/ → (.*)/.exec(source.slice(node.end))?.[1];
    if (shown && ts.isExpressionStatement(node)) {
      const { expression } = node;
      const logged = ts.isCallExpression(expression) && expression.expression.getText() === 'console.log';
      const actual = logged ? expression.arguments[0] : expression;
      edits.push({ start: node.getStart(), end: node.end, text: `shows(${actual.getText()}, (${shown}\n));` });
    } else if (shown && ts.isVariableStatement(node)) {
      edits.push({
        start: node.end,
        end: node.end,
        text: `shows(${node.declarationList.declarations[0].name.getText()}, (${shown}\n));`,
      });
    } else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('example.ts', source, ts.ScriptTarget.Latest, true));
  if (edits.length !== source.split('// → ').length - 1)
    throw new Error('a "// →" comment does not follow a statement');
  const checked = edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
  return ts.transpile(checked, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });
}

/** Deep equality as a reader sees it: typed arrays are arrays, and numbers agree to the digits shown. */
export function looksLike(actual: unknown, shown: unknown): boolean {
  if (typeof actual === 'number' && typeof shown === 'number' && Number.isFinite(shown)) {
    const [, decimals = '', exponent = '0'] = /(?:\.(\d+))?(?:e([-+]\d+))?$/.exec(String(shown))!;
    return Math.abs(actual - shown) <= 0.501 * 10 ** (Number(exponent) - decimals.length);
  }
  if (typeof actual !== 'object' || typeof shown !== 'object' || !actual || !shown) return Object.is(actual, shown);
  const keys = Object.keys(shown);
  const defined = Object.values(actual).filter((value) => value !== undefined || Array.isArray(actual));
  return defined.length === keys.length && keys.every((key) => looksLike(actual[key], shown[key]));
}
