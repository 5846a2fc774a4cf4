import { DEGREE } from '../constants.ts';
import { evenAngles } from './paths.ts';
import type { SolvedSphere } from './solved-sphere.ts';

/** Bound the time that the largest designs take. */
const MOST = { directions: 16e6, rings: 4000 };

/** The share of a band that is above `level`, where the field runs straight from one ring to the next. */
function shareOfBand(upper: Float64Array, lower: Float64Array, level: number): number {
  let columns = 0;
  for (let i = 0; i < upper.length; i++) {
    const isUpperAbove = upper[i] >= level;
    if (isUpperAbove !== lower[i] >= level) {
      const high = Math.sqrt(Math.max(upper[i], lower[i]));
      const low = Math.sqrt(Math.min(upper[i], lower[i]));
      columns += (high - Math.sqrt(level)) / (high - low || 1);
    } else if (isUpperAbove) columns++;
  }
  return columns / upper.length;
}

/** The share of the whole sphere in which |E|² reaches each of `levels`. */
export function sharesAbove(sphere: SolvedSphere, levels: readonly number[]): number[] {
  if (levels.length === 0) return [];
  const columns = Math.round(360 / sphere.scanner.stepDeg);
  const mostRings = Math.min(MOST.rings, MOST.directions / columns);
  const north = evenAngles(0, 90, Math.max(sphere.stepDeg, 180 / mostRings)).reverse();
  const previous: Float64Array[] = [];
  const covered = levels.map(() => 0);
  let whole = 0;
  sphere.scanMirrored(north, (side, ring, scanned) => {
    if (ring > 0) {
      const area = Math.cos(north[ring] * DEGREE) - Math.cos(north[ring - 1] * DEGREE);
      whole += area;
      for (const [i, level] of levels.entries())
        covered[i] += area * shareOfBand(previous[side], scanned, level);
    }
    previous[side] = scanned;
  });
  return covered.map((area) => area / whole);
}
