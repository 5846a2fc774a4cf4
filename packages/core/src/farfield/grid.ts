import { FREE_SPACE_IMPEDANCE } from '../constants.ts';
import { complexArray } from '../math/complex.ts';
import { convertToDecibels } from '../math/decibels.ts';
import { withTables } from '../simd/table.ts';
import type { Radiator } from './radiator.ts';
import { ringBuffer, ringOf } from './ring.ts';
import { type RingSum, ringSum } from './ring-sum.ts';
import type { FieldGrid, GridEvaluator, Harmonics } from './types.ts';

/** Keeps the tables of a very long row small. */
const COLUMNS_AT_ONCE = 65_536;

export const emptyGrid = (length: number): FieldGrid => ({
  eTheta: complexArray(length),
  ePhi: complexArray(length),
});

/** Gives each stretch of φ its own summer, and the column at which it starts. */
function inStretches(
  phiDeg: Float64Array,
  maxOrder: number,
  work: (summer: RingSum, first: number) => void,
): void {
  for (let first = 0; first < phiDeg.length; first += COLUMNS_AT_ONCE)
    withTables(() => work(ringSum(phiDeg.subarray(first, first + COLUMNS_AT_ONCE), maxOrder), first));
}

function storeFields(
  { eTheta, ePhi }: FieldGrid,
  start: number,
  cells: Float64Array,
  offsets: Int32Array,
): void {
  for (let column = 0, to = start; column < offsets.length; column++, to++) {
    const from = offsets[column];
    eTheta.re[to] = cells[from];
    ePhi.re[to] = cells[from + 1];
    eTheta.im[to] = cells[from + 2];
    ePhi.im[to] = cells[from + 3];
  }
}

export function sumHarmonics(harmonics: Harmonics, phiDeg: Float64Array): FieldGrid {
  const grid = emptyGrid(harmonics.thetaDeg.length * phiDeg.length);
  const values = ringBuffer(harmonics.maxOrder);
  inStretches(phiDeg, harmonics.maxOrder, ({ offsets, sum }, first) => {
    for (const row of harmonics.thetaDeg.keys())
      storeFields(grid, row * phiDeg.length + first, sum(ringOf(harmonics, row, values)), offsets);
  });
  return grid;
}

/** The fields, ring by ring, with no table of harmonics between. */
export function fieldGrid(radiator: Radiator, thetaDeg: Float64Array, phiDeg: Float64Array): FieldGrid {
  const grid = emptyGrid(thetaDeg.length * phiDeg.length);
  inStretches(phiDeg, radiator.solver.highestOrder, ({ offsets, sum }, first) =>
    radiator.forEachRing(thetaDeg, (ring, rows) => {
      const cells = sum(ring);
      for (const row of rows) storeFields(grid, row * phiDeg.length + first, cells, offsets);
    }),
  );
  return grid;
}

export const float64Evaluator: GridEvaluator = {
  evaluate: async (harmonics, phiDeg) => ({ ...sumHarmonics(harmonics, phiDeg), backend: 'float64' }),
};

/** What (32) multiplies |E|² by to give directivity. */
export const directivityPerIntensity = (radiatedPowerW: number): number =>
  (2 * Math.PI) / (FREE_SPACE_IMPEDANCE * radiatedPowerW);

export function directivityDbi({ eTheta, ePhi }: FieldGrid, radiatedPowerW: number): Float64Array {
  const factor = directivityPerIntensity(radiatedPowerW);
  const levels = new Float64Array(eTheta.re.length);
  for (let i = 0; i < levels.length; i++)
    levels[i] = factor * (eTheta.re[i] ** 2 + eTheta.im[i] ** 2 + ePhi.re[i] ** 2 + ePhi.im[i] ** 2);
  convertToDecibels(levels);
  return levels;
}

function storeLevels(levels: Float64Array, factor: number, cells: Float64Array, offsets: Int32Array): void {
  for (let column = 0; column < offsets.length; column++) {
    const from = offsets[column];
    levels[column] =
      factor * (cells[from] ** 2 + cells[from + 2] ** 2 + cells[from + 1] ** 2 + cells[from + 3] ** 2);
  }
  convertToDecibels(levels);
}

/** The directivity in dBi, without keeping the fields. */
export function directivityGrid(
  radiator: Radiator,
  thetaDeg: Float64Array,
  phiDeg: Float64Array,
  radiatedPowerW: number,
): Float64Array {
  const factor = directivityPerIntensity(radiatedPowerW);
  const grid = new Float64Array(thetaDeg.length * phiDeg.length);
  inStretches(phiDeg, radiator.solver.highestOrder, ({ offsets, sum }, first) => {
    const levels = new Float64Array(offsets.length);
    radiator.forEachIntensity(thetaDeg, (ring, rows) => {
      storeLevels(levels, factor, sum(ring), offsets);
      for (const row of rows) grid.set(levels, row * phiDeg.length + first);
    });
  });
  return grid;
}
