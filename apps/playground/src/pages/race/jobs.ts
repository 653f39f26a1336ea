import { float64 } from '@divconq/core';
import { fitGrowth, type Growth, solveRecurrence } from '@divconq/recurrence';
import { blame, toJobError, type Tools } from '../../work/job.js';
import type { Menu } from '../../work/registry.js';
import { courseOf, FITTED_POINTS, sizesOf } from './courses.js';
import { type Crossover, crossoversOf, type Point } from './crossovers.js';
import { count, countedUnit, type Entrant, problemOf, time, type Unit } from './measure.js';
import { findOperation, OPERATIONS } from './operations.js';
import type { State } from './state.js';

/** Times closer than this ratio are taken to be equal. */
const TIMING_NOISE = 1.15;

export interface Listing extends Menu {
  readonly name: string;
  readonly exportName: string;
  readonly packageName: string;
  readonly overRings: boolean;
  readonly counted: Unit;
}

export interface Estimate extends Growth {
  readonly text: string;
}

export interface Lane {
  readonly name: string;
  /** Its place in the menu, which fixes its colour. */
  readonly index: number;
  readonly recurrence?: string;
  readonly predicted?: Estimate;
  readonly points: Point[];
  fitted?: Estimate;
  /** Why it has no result at some size. */
  remark?: string;
}

export interface Standings {
  readonly operation: string;
  readonly ring?: string;
  readonly unit: Unit;
  readonly lanes: readonly Lane[];
  readonly crossovers: readonly Crossover[];
}

export const listings = (_: object, tools: Tools): Listing[] =>
  OPERATIONS.map(({ operation, ...names }) => ({
    ...names,
    ...tools.menu(operation),
    name: operation.name,
    overRings: operation.contract.overRings ?? false,
    counted: countedUnit(operation, float64),
  }));

/** A plugin may declare no recurrence, or one that cannot be solved. */
function predict(recurrence: string | undefined): Estimate | undefined {
  try {
    const { growth, text } = solveRecurrence(recurrence ?? '');
    return growth && { ...growth, text };
  } catch {
    return undefined;
  }
}

export function race(state: State, tools: Tools): Standings {
  const { operation } = blame('operation', () => findOperation(state.operation));
  const { overRings } = operation.contract;
  const ring = overRings ? blame('ring', () => tools.ring(state.ring)) : float64;
  const unit = state.measure === 'time' ? 'milliseconds' : countedUnit(operation, ring);
  const menu = tools.menu(operation).algorithms;
  const names = new Set(state.algorithms ?? menu.map(({ name }) => name));
  const running = new Map<Lane, Entrant>();
  for (const name of names) {
    const algorithm = blame('algorithms', () => tools.algorithm(operation, name));
    const index = menu.findIndex((entry) => entry.name === name);
    const { recurrence } = menu[index];
    const options = { algorithm, cutoff: state.cutoff ?? undefined };
    running.set({ name, index, recurrence, predicted: predict(recurrence), points: [] }, { operation, ring, options });
  }
  const lanes = [...running.keys()].sort((a, b) => a.index - b.index);
  const standings = (): Standings => ({
    operation: operation.name,
    ring: overRings ? state.ring : undefined,
    unit,
    lanes,
    crossovers: crossoversOf(lanes, unit === 'milliseconds' ? TIMING_NOISE : 1),
  });

  const sizes = sizesOf(courseOf(operation.name), state.largestSize);
  for (const [stage, wanted] of sizes.entries()) {
    if (running.size === 0) break;
    const problem = blame('ring', () => problemOf(operation, ring, wanted));
    // After the last size there is nothing to drop out of.
    const seconds = stage === sizes.length - 1 ? Infinity : state.seconds;
    for (const [lane, entrant] of running) {
      if (problem === undefined) lane.remark = `${ring.name} has no problem of size ${wanted}.`;
      if (problem === undefined || !advance(lane, entrant, wanted, operation.size(problem), unit, seconds))
        running.delete(lane);
      tools.progress((stage + lanes.indexOf(lane) / lanes.length) / sizes.length, standings());
    }
  }
  return standings();
}

/** Measures one more size, and says whether the algorithm goes on. The problem's own `size` may differ from the one wanted. */
function advance(lane: Lane, entrant: Entrant, wanted: number, size: number, unit: Unit, seconds: number): boolean {
  const { points } = lane;
  if (size <= (points.at(-1)?.[0] ?? 0)) return true;
  try {
    const { cost, milliseconds } = unit === 'milliseconds' ? time(entrant, wanted) : count(entrant, wanted, unit);
    if (cost > 0) points.push([size, cost]);
    if (points.length >= 3) lane.fitted = fitGrowth(points.slice(-FITTED_POINTS));
    lane.remark = cost > 0 ? undefined : `It uses no ${unit}, since a kernel does the work; measure time instead.`;
    if (milliseconds <= 1000 * seconds) return true;
    lane.remark = `It passed the time limit at size ${size.toLocaleString('en')}.`;
    return false;
  } catch (error) {
    const { message, code } = toJobError(error);
    lane.remark = message.replace(/^\w+: /, '');
    // A refusal may concern this one problem alone.
    return code === 'UNSUPPORTED_RING';
  }
}
