import type { Complex } from '../math/complex.ts';
import { phasor } from '../simd/functions.ts';
import { bankedKernel, compiledOnDemand, fixed, rows, shared } from '../simd/kernel.ts';
import { LANE_LIST } from '../simd/lane-list.ts';
import { Table } from '../simd/table.ts';
import { AXIAL_PAIR, type AxialFactor } from './product-sum.ts';

/** A place along the axis at which a ring of elements is repeated, with its weights times `ratio`. */
export interface Copy {
  readonly z: number;
  readonly ratio: Complex;
}

/** Rounding in the places, as a share of the furthest, that does not make their spacing uneven. */
const ROUNDING = 1e-15;

/** Evenly spaced copies, which need no sine but at their start. */
interface Run {
  readonly first: number;
  count: number;
  gap: number;
}

function runsOf(copies: readonly Copy[]): Run[] {
  const slack = ROUNDING * Math.max(-copies[0].z, copies[copies.length - 1].z);
  const runs: Run[] = [];
  for (const [i, { z }] of copies.entries()) {
    const run = runs.at(-1);
    const distance = run ? z - copies[run.first].z : 0;
    if (run && (run.count === 1 || Math.abs(distance - run.count * run.gap) <= slack))
      run.gap = distance / run.count++;
    else runs.push({ first: i, count: 1, gap: 0 });
  }
  return runs;
}

/** exp(j kz z) at the next copy, and its step from copy to copy. */
const STATE = fixed(2);

/** A run's first z and its gap, over 2π. */
const RUN = shared(fixed(2));

const RATIOS = shared(rows(1));

const columnKernels = compiledOnDemand(() => ({
  startRun: bankedKernel([RUN, LANE_LIST, STATE], (run, kz, state) =>
    state.write(run.read().map((length) => phasor(kz.read()[0].times(length.real())))),
  ),
  addCopies: bankedKernel([RATIOS, STATE, AXIAL_PAIR], (ratios, state, sums) => {
    const [[ratio], [phase, step]] = [ratios.read(), state.read()];
    sums.add([ratio.times(phase), ratio.times(phase.conjugate())]);
    state.write([phase.times(step)]);
  }),
}));

/** Σ ratio exp(j kz z), over copies in rising order of z. It holds tables, so make it in `withTables`. */
export function columnFactor(copies: readonly Copy[], mostBanks: number): AxialFactor {
  const { startRun, addCopies } = columnKernels();
  const runs = runsOf(copies);
  const lengths = new Table(RUN.width, runs.length);
  const ratios = new Table(RATIOS.width, copies.length);
  const state = new Table(STATE.width, mostBanks);
  for (const [i, { first, gap }] of runs.entries()) {
    lengths.setBothLanes(i, 0, copies[first].z / (2 * Math.PI));
    lengths.setBothLanes(i, 1, gap / (2 * Math.PI));
  }
  for (const [i, { ratio }] of copies.entries()) ratios.setBothLanes(i, 0, ratio.re, ratio.im);
  return (kz, into) => {
    const { banks } = kz;
    into.clear(banks);
    for (let i = 0; i < runs.length; i++) {
      startRun(1, banks, lengths.at(i), kz.start, state.start);
      addCopies(runs[i].count, banks, ratios.at(runs[i].first), state.start, into.start);
    }
  };
}
