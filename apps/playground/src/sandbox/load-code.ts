import * as bigint from '@divconq/bigint';
import * as core from '@divconq/core';
import * as testing from '@divconq/core/testing';
import * as fft from '@divconq/fft';
import * as geometry from '@divconq/geometry';
import * as matrix from '@divconq/matrix';
import * as recurrence from '@divconq/recurrence';
import * as select from '@divconq/select';
import * as tiling from '@divconq/tiling';
import { transform } from 'sucrase';

const packages = { core, 'core/testing': testing, bigint, fft, geometry, matrix, recurrence, select, tiling };
const MODULES = new Map<string, object>(Object.entries(packages).map(([name, module]) => [`@divconq/${name}`, module]));

function load(specifier: string): object {
  const module = MODULES.get(specifier);
  if (!module) throw new Error(`The lab cannot import “${specifier}”. It has ${[...MODULES.keys()].join(', ')}.`);
  return module;
}

/** Runs the lab's code, a TypeScript or JavaScript module, and gives the plugin that it exports by default. */
export function loadCode(code: string): core.Plugin {
  const script = transform(code.replaceAll('import.meta.url', 'undefined'), {
    transforms: ['typescript', 'imports'],
  }).code;
  const exports: { default?: core.Plugin } = {};
  new Function('require', 'exports', script)(load, exports);
  if (!Array.isArray(exports.default?.rings))
    throw new Error('The code must end with “export default definePlugin({ name, rings, algorithms })”.');
  return core.definePlugin(exports.default);
}
