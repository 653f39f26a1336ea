import { expect, test } from 'vitest';
import { runCommand } from '../src/command.js';

test('prints the bound, the steps and the closed form', () => {
  const { status, stdout } = runCommand(['T(n) = 9T(n/3) + n']);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Θ\(n²\)\n\n1\. [^]*Case 1[^]*Exactly \(3\/2\)n² − \(1\/2\)n, for n = 3\^k and a base value of 1\.$/,
  );
});

test('--json and --latex print those forms, wherever the flag stands', () => {
  expect(JSON.parse(runCommand(['T(n/2)', '+', 'n', '--json']).stdout!)).toMatchObject({
    text: 'Θ(n)',
    growth: { power: 1 },
  });
  expect(runCommand(['--latex', 'T(n/2) + 1']).stdout).toMatch(/^\\Theta\(\\log n\)\n\n% /);
});

test('a parse error has a caret under its place, on its own line', () => {
  const { status, stderr } = runCommand(['T(n) = T(n/2)\nT(1) = ?']);
  expect(status).toBe(1);
  expect(stderr!.split('\n').slice(1)).toEqual(['  T(1) = ?', '         ^']);
});

test('a failure exits with 1, as JSON if that was asked for', () => {
  const { status, stdout } = runCommand(['--json', 'T(n) = T(n) + 1']);
  expect([status, JSON.parse(stdout!).error.code]).toEqual([1, 'NO_SOLUTION']);
});

test.each([[[]], [['--jsno', 'T(n/2)']], [['--json', '--latex', 'T(n/2)']]])('wrong usage %j exits with 2', (args) => {
  expect(runCommand(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage') });
});

test('--help succeeds', () =>
  expect(runCommand(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--latex') }));
