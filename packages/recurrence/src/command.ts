import { DivconqError } from '@divconq/core';
import { closedForm } from './closed-form.js';
import { solveRecurrence } from './solve.js';
import { parseRecurrence } from './syntax/parse.js';

const HELP = `Usage: npx @divconq/recurrence [--json | --latex] "<recurrence>"

Prints the order of growth of a recurrence, and the steps that lead to it.

  npx @divconq/recurrence "T(n) = 7T(n/2) + n^2"
  npx @divconq/recurrence "T(n) = 2T(n - 1) + 1, T(0) = 0"

Options:
  --json      the solution, or the error, as JSON
  --latex     the bound and the steps as LaTeX
  -h, --help  this text

Exit status: 0 when solved, 1 when it cannot be read or solved, 2 for wrong usage.`;

export interface Outcome {
  readonly status: 0 | 1 | 2;
  readonly stdout?: string;
  readonly stderr?: string;
}

/** The line of `text` that holds `position`, with a caret under that place. */
function pointAt(text: string, position: number): string {
  const before = text.slice(0, position).split('\n').at(-1)!;
  const line = (before + text.slice(position).split('\n')[0]).replace(/\p{Cc}/gu, ' ');
  return `  ${line}\n  ${' '.repeat([...before].length)}^`;
}

function report(text: string, format: string | undefined): string {
  const [solution, exact] = [solveRecurrence(text), closedForm(text)];
  if (format === '--json') return JSON.stringify({ ...solution, closedForm: exact }, undefined, 2);
  if (format === '--latex') {
    return [solution.latex, '', ...solution.steps.flatMap((step) => [`% ${step.text}`, `\\[ ${step.latex} \\]`])].join(
      '\n',
    );
  }
  const steps = solution.steps.map((step, i) => `${i + 1}. ${step.text}\n     ${step.formula}`);
  const ending = exact
    ? [
        '',
        `Exactly ${exact.text}, for ${exact.validFor.text}${parseRecurrence(text).baseCases.length ? '' : ' and a base value of 1'}.`,
      ]
    : [];
  return [solution.text, '', ...steps, ...ending].join('\n');
}

/** What the command prints for these arguments, and its exit status. */
export function runCommand(args: readonly string[]): Outcome {
  const isFlag = (arg: string): boolean => /^(--[a-z]*|-[a-z])(=.*)?$/i.test(arg);
  const flags = [...new Set(args.filter((arg) => isFlag(arg) && arg !== '--'))];
  const text = args.filter((arg) => !isFlag(arg)).join(' ');
  if (flags.includes('--help') || flags.includes('-h')) return { status: 0, stdout: HELP };
  const unknown = flags.find((flag) => flag !== '--json' && flag !== '--latex');
  const misuse = unknown
    ? `Unknown option ${unknown}`
    : flags.length > 1
      ? 'Choose --json or --latex'
      : text
        ? undefined
        : 'Give a recurrence';
  if (misuse) return { status: 2, stderr: `${misuse}.\n\n${HELP}` };
  try {
    return { status: 0, stdout: report(text, flags[0]) };
  } catch (error) {
    if (!(error instanceof DivconqError)) throw error;
    const { code, position } = error;
    const message = error.message.replace(/^\w+: /, '');
    if (flags[0] === '--json')
      return { status: 1, stdout: JSON.stringify({ error: { code, message, position } }, undefined, 2) };
    return {
      status: 1,
      stderr:
        position === undefined
          ? `Cannot solve it: ${message}`
          : `Cannot read it: ${message}\n${pointAt(text, position)}`,
    };
  }
}
