import type { Design } from '../design.ts';
import { withTables } from '../simd/table.ts';
import { foldToNorth, mirrorPairs } from './mirror-pairs.ts';
import { emptyHarmonics, haveSameIntensity, type Ring, ringBuffer, storeRing, widened } from './ring.ts';
import { NORTH, RingSolver, SOUTH } from './ring-solver.ts';
import type { Harmonics } from './types.ts';

type RingVisitor = (ring: Ring, rows: readonly number[]) => void;

/** A design made ready to give its far field, ring by ring. It holds tables, so make it in `withTables`. */
export class Radiator {
  readonly solver: RingSolver;
  private readonly buffers: readonly Float64Array[];

  constructor(design: Design, tolerance: number) {
    this.solver = new RingSolver(design, tolerance);
    this.buffers = [NORTH, SOUTH].map(() => ringBuffer(this.solver.highestOrder));
  }

  /** The mean of |E|² round each ring of the northern hemisphere, plus that round its mirror image. */
  ringIntensities(northDeg: readonly number[]): Float64Array {
    const { solver } = this;
    const intensities = new Float64Array(northDeg.length);
    for (let first = 0; first < northDeg.length; first += solver.ringsAtOnce) {
      const batch = northDeg.slice(first, first + solver.ringsAtOnce);
      solver.solve(batch);
      intensities.set(solver.intensities.values.subarray(0, batch.length), first);
    }
    return intensities;
  }

  /** Visits each distinct ring once, widest first, with the rows of `thetaDeg` that it is. A ring lasts one visit. */
  forEachRing(thetaDeg: ArrayLike<number>, visit: RingVisitor): void {
    this.visitRings(thetaDeg, visit, false);
  }

  /** The same, where only |E|² matters: a ring and its mirror image are visited as one if they agree in it. */
  forEachIntensity(thetaDeg: ArrayLike<number>, visit: RingVisitor): void {
    this.visitRings(thetaDeg, visit, true);
  }

  /** One ring, to keep. */
  ringAt(thetaDeg: number): Ring {
    const { solver } = this;
    solver.solve([foldToNorth(thetaDeg)]);
    return solver.ring(0, thetaDeg > 90 ? SOUTH : NORTH, ringBuffer(solver.highestOrder));
  }

  harmonics(thetaDeg: ArrayLike<number>): Harmonics {
    let harmonics = emptyHarmonics(thetaDeg, 0);
    this.forEachRing(thetaDeg, (ring, rows) => {
      if (ring.top > harmonics.maxOrder) harmonics = widened(harmonics, ring.top);
      for (const row of rows) storeRing(harmonics, row, ring);
    });
    return harmonics;
  }

  private visitRings(thetaDeg: ArrayLike<number>, visit: RingVisitor, mayMerge: boolean): void {
    const { solver, buffers } = this;
    const pairs = mirrorPairs(thetaDeg);
    for (let first = 0; first < pairs.length; first += solver.ringsAtOnce) {
      const batch = pairs.slice(first, first + solver.ringsAtOnce);
      solver.solve(batch.map(({ foldedDeg }) => foldedDeg));
      for (let lane = 0; lane < batch.length; lane++) {
        const { north, south } = batch[lane];
        const upper = north.length > 0 && solver.ring(lane, NORTH, buffers[NORTH]);
        const lower = south.length > 0 && solver.ring(lane, SOUTH, buffers[SOUTH]);
        if (mayMerge && upper && lower && haveSameIntensity(upper, lower)) visit(upper, north.concat(south));
        else {
          if (upper) visit(upper, north);
          if (lower) visit(lower, south);
        }
      }
    }
  }
}

export const withRadiator = <Result>(
  design: Design,
  tolerance: number,
  work: (radiator: Radiator) => Result,
): Result => withTables(() => work(new Radiator(design, tolerance)));
