import { FREE_SPACE_IMPEDANCE, toDecibels } from '../constants.ts';
import { complexArray } from '../math/complex.ts';
import { decibels } from '../simd/functions.ts';
import { bankedKernel, compiledOnDemand, fixed, shared } from '../simd/kernel.ts';
import { LANE_LISTS, LaneLists } from '../simd/lane-list.ts';
import { kernelCells, LANES, Table, withTables } from '../simd/table.ts';
import { copyToLane } from './harmonics.ts';
import type { Radiator } from './radiator.ts';
import { type RingSum, ringSum } from './ring-sum.ts';
import { FIELDS, HARMONICS, intensityOf, NORTH, ringsIn } from './rings.ts';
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

/** Copies one lane of a table of `FIELDS`. */
function storeFields(
  { eTheta, ePhi }: FieldGrid,
  start: number,
  fields: Table,
  turns: Int32Array,
  banks: number,
  lane: number,
): void {
  const cells = kernelCells();
  const bank = 4 * FIELDS.width;
  const first = fields.start / 8 + bank * (lane >> 1) + (lane % LANES);
  for (let column = 0, to = start; column < turns.length; column++, to++) {
    const from = first + bank * banks * turns[column];
    eTheta.re[to] = cells[from];
    eTheta.im[to] = cells[from + 2];
    ePhi.re[to] = cells[from + 4];
    ePhi.im[to] = cells[from + 6];
  }
}

export function sumHarmonics(harmonics: Harmonics, phiDeg: Float64Array): FieldGrid {
  const { thetaDeg, maxOrder } = harmonics;
  const grid = emptyGrid(thetaDeg.length * phiDeg.length);
  inStretches(phiDeg, maxOrder, ({ turns, sum, mostBanks }, first) => {
    const table = new Table(HARMONICS.width, (maxOrder + 1) * mostBanks);
    table.clear((maxOrder + 1) * mostBanks);
    for (let row = 0; row < thetaDeg.length; row += LANES * mostBanks) {
      const lanes = Math.min(LANES * mostBanks, thetaDeg.length - row);
      const rings = ringsIn(table, NORTH, maxOrder, Math.ceil(lanes / LANES));
      for (let lane = 0; lane < lanes; lane++) copyToLane(rings, lane, harmonics, row + lane);
      const fields = sum(rings);
      for (let lane = 0; lane < lanes; lane++)
        storeFields(grid, (row + lane) * phiDeg.length + first, fields, turns, rings.banks, lane);
    }
  });
  return grid;
}

/** The fields, with no table of all the harmonics between. */
export function fieldGrid(radiator: Radiator, thetaDeg: Float64Array, phiDeg: Float64Array): FieldGrid {
  const grid = emptyGrid(thetaDeg.length * phiDeg.length);
  inStretches(phiDeg, radiator.solver.highestOrder, ({ turns, sum, mostBanks }, first) =>
    radiator.forEachBatch(thetaDeg, mostBanks, (rings, places) => {
      const fields = sum(rings);
      for (const { row, lane } of places)
        storeFields(grid, row * phiDeg.length + first, fields, turns, rings.banks, lane);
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
    levels[i] = toDecibels(
      factor * (eTheta.re[i] ** 2 + eTheta.im[i] ** 2 + ePhi.re[i] ** 2 + ePhi.im[i] ** 2),
    );
  return levels;
}

const levelKernel = compiledOnDemand(() =>
  bankedKernel([shared(fixed(1)), FIELDS, LANE_LISTS], (factor, fields, levels) =>
    levels.write([decibels(intensityOf(fields).times(factor.read()[0].real()))]),
  ),
);

function storeLevels(
  grid: Float64Array,
  start: number,
  levels: LaneLists,
  turns: Int32Array,
  lane: number,
): void {
  const cells = kernelCells();
  const first = levels.at(0) / 8 + lane;
  const step = LANES * levels.banks;
  for (let column = 0; column < turns.length; column++)
    grid[start + column] = cells[first + step * turns[column]];
}

/** The directivity in dBi, without keeping the fields. */
export function directivityGrid(
  radiator: Radiator,
  thetaDeg: Float64Array,
  phiDeg: Float64Array,
  radiatedPowerW: number,
): Float64Array {
  const grid = new Float64Array(thetaDeg.length * phiDeg.length);
  const toDbi = levelKernel();
  const factor = new Table(1);
  factor.setBothLanes(0, 0, directivityPerIntensity(radiatedPowerW));
  inStretches(phiDeg, radiator.solver.highestOrder, ({ length, turns, sum, mostBanks }, first) => {
    const levels = new LaneLists(length, mostBanks);
    radiator.forEachIntensity(thetaDeg, mostBanks, (rings, places) => {
      levels.banks = rings.banks;
      toDbi(length, rings.banks, factor.start, sum(rings).start, levels.at(0));
      // A ring that serves two rows is copied to the second, which is quicker than gathering it again.
      const starts: number[] = [];
      for (const { row, lane } of places) {
        const start = row * phiDeg.length + first;
        if (lane in starts) grid.copyWithin(start, starts[lane], starts[lane] + turns.length);
        else storeLevels(grid, start, levels, turns, lane);
        starts[lane] = start;
      }
    });
  });
  return grid;
}
