// Calls every function of one entry point, and every method of what they return, with each mistake in each place.
// It prints the faults as JSON. It runs in a process of its own, so that a hang or a crash is a finding too.
import { inspect } from 'node:util';
import { DivconqError } from '@divconq/core';
import { createPool } from '@divconq/core/parallel';
import { workingCalls } from './calls.js';
import { asView, MISTAKES, OPTION_NAMES } from './values.js';
import { startWatchdog } from './watchdog.js';

/** Ring arithmetic, and the parts of operations, algorithms, traces and pools, are called by the library with checked values. */
const TRUSTING =
  /^(add|sub|neg|mul|div|inverse|equals|divideExact|magnitude|conjugate|format|toInteger|mulRootOfUnity|sample|createArray|run|supports|requires|record|next|return|throw|constructor)$/;

const [specifier, only] = process.argv.slice(2);
const pool = specifier.endsWith('/parallel') ? createPool({ threads: 1 }) : undefined;
const faults = new Map();
const swept = new Set();
const announce = startWatchdog();
Error.stackTraceLimit = 0;
const show = (value) => inspect(value, { depth: 3, breakLength: Infinity, maxArrayLength: 8 });
const isPlain = (value) => value?.constructor === Object && !('mul' in value) && !('solve' in value);

async function outcomeOf(call, label = 'a working call') {
  announce(label);
  try {
    return { value: await call() };
  } catch (error) {
    return { error };
  }
}

/** The arguments with one place changed: an argument, a field of one, or an option. */
function* mistakesIn(makeArguments) {
  const count = makeArguments().length;
  for (const [mistake, make] of Object.entries(MISTAKES)) {
    for (let place = 0; place <= count; place++) {
      yield [`${mistake} as argument ${place}`, Object.assign(makeArguments(), { [place]: make() })];
      const given = place === count ? {} : makeArguments()[place];
      if (!isPlain(given) || (place === count && isPlain(makeArguments().at(-1)))) continue;
      for (const key of new Set([...Object.keys(given), ...(place >= count - 1 ? OPTION_NAMES : [])])) {
        yield [
          `${mistake} as ${key} of argument ${place}`,
          Object.assign(makeArguments(), { [place]: { ...given, [key]: make() } }),
        ];
      }
    }
  }
}

async function sweepFunction(name, bare) {
  if (swept.has(name)) return;
  swept.add(name);
  const fault = (kind, detail) => faults.has(`${name}: ${kind}`) || faults.set(`${name}: ${kind}`, detail);
  const pooled = pool && name !== 'createPool';
  const succeeds = async (values) =>
    'value' in (await outcomeOf(() => bare(...values, ...(pooled ? [{ pool }] : [])), name));
  const found = await workingCalls(name, succeeds);
  if (found.length === 0) return fault('no call succeeds', 'add one to calls.js');

  for (const makeFound of found) {
    const makeArguments = () => [...makeFound(), ...(pooled ? [{ pool }] : [])];
    const working = makeArguments();
    const { value: result } = await outcomeOf(() => bare(...working));
    if (!name.includes('InPlace') && show(working) !== show(makeArguments()))
      fault('modifies its input', show(makeArguments()));
    const before = show(result);

    for (const [mistake, values] of mistakesIn(makeArguments)) {
      const { error, value } = await outcomeOf(() => bare(...values), `${name} with ${mistake}`);
      if (error !== undefined && !(error instanceof DivconqError))
        fault(String(error).slice(0, 90), `${mistake} in ${show(makeArguments())}`);
      if (name === 'createPool') await value?.close();
    }

    for (const [place, value] of working.entries()) {
      if (!(value?.length > 0) || typeof value[0] !== 'number') continue;
      const [view, copy] = await Promise.all(
        [asView(value), asView(value).slice()].map((typed) =>
          outcomeOf(() => bare(...makeArguments().with(place, typed))),
        ),
      );
      if (show(view.value) !== show(copy.value)) fault('misreads a view of a larger buffer', `argument ${place}`);
    }
    const isStateless = !/^(createConvolver|doublingExperiment)/.test(name);
    if (isStateless && show((await outcomeOf(() => bare(...makeArguments()))).value) !== before)
      fault('does not recover from errors', before);
    await sweepMethods(result?.constructor?.name === 'Matrix' ? 'Matrix' : name, result);
  }
}

async function sweepMethods(owner, object) {
  if (
    Object(object) !== object ||
    ArrayBuffer.isView(object) ||
    Array.isArray(object) ||
    'contract' in object ||
    'threads' in object
  )
    return;
  const inherited =
    typeof object === 'function' || object.constructor === Object
      ? []
      : Object.getOwnPropertyNames(Object.getPrototypeOf(object) ?? {});
  // A defined ring's methods are its author's.
  if (/^define/.test(owner)) return;
  for (const key of [...Object.getOwnPropertyNames(object), ...inherited]) {
    if (typeof object[key] === 'function' && !TRUSTING.test(key))
      await sweepFunction(`${owner}.${key}`, (...values) => object[key](...values));
  }
}

for (const [name, value] of Object.entries(await import(specifier))) {
  if (only && name !== only) continue;
  const isClass = /^[A-Z]/.test(name);
  await (typeof value === 'function' && !isClass ? sweepFunction(name, value) : sweepMethods(name, value));
}
await pool?.close();
console.log(
  JSON.stringify({ swept: swept.size, faults: [...faults].map(([kind, detail]) => `${kind} (${detail})`) }, null, 1),
);
