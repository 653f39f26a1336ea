import * as core from '@divconq/core';
import * as fft from '@divconq/fft';
import * as matrix from '@divconq/matrix';
import { transform } from 'sucrase';
import { installedPlugins } from '../src/work/installed-plugins.js';
import { createRegistry } from '../src/work/registry.js';

export const toolsWith = (...plugins) => ({ ...createRegistry([...installedPlugins, ...plugins]), progress() {} });

/** Runs the code of the matrices or polynomials page, and gives the arguments of each `console.log`. */
export function runProgram(code, { files = {}, lab = undefined } = {}) {
  const modules = {
    '@divconq/core': core,
    '@divconq/fft': fft,
    '@divconq/matrix': matrix,
    'node:fs': { readFileSync: (name) => files[name] },
    './plugin.js': lab,
    ...Object.fromEntries(installedPlugins.map((plugin) => [plugin.name, plugin])),
  };
  const logged = [];
  const script = transform(code, { transforms: ['imports'] }).code;
  new Function('require', 'console', script)((name) => modules[name], { log: (...values) => logged.push(values) });
  return logged;
}
