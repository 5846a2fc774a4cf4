import { signedAngle, toDecibels, withinTurn } from '@cylpatch/core';
import type { CutCurve, CutPlane } from './grid-cut.ts';

/** The highest lobe of a curve of levels. */
export interface CutBeam {
  readonly peakDb: number;
  /** The half-power points before and after the peak, and the angle between them, if the curve has both. */
  readonly halfPower?: { readonly edgesDeg: readonly [number, number]; readonly widthDeg: number };
}

/** Samples this close are equal but for rounding. */
const TIE_DB = 1e-6;

function highestSample({ angleDeg, values }: CutCurve, plane: CutPlane, coneDeg: number): number | undefined {
  let best: number | undefined;
  // Of equal lobes the first wins: in azimuth from φ = 0, as in the summary; else on the side that names the cut.
  const rank = (i: number): number => (plane.kind === 'elevation' ? -i : withinTurn(angleDeg[i]));
  for (const i of Array.from({ length: values.length - 1 }, (_, i) => i).sort((a, b) => rank(a) - rank(b))) {
    const isInCone = plane.kind === 'elevation' && Math.abs(Math.abs(angleDeg[i]) - 90) > 90 - coneDeg;
    if (!isInCone && values[i] > (best === undefined ? -Infinity : values[best] + TIE_DB)) best = i;
  }
  return best;
}

/** How far from the peak the curve first falls to half power, going one way round. */
function reach({ angleDeg, values }: CutCurve, peak: number, way: 1 | -1): number | undefined {
  // The last sample repeats the first.
  const count = values.length - 1;
  const half = values[peak] + toDecibels(0.5);
  const power = (levelDb: number): number => 10 ** ((levelDb - half) / 10);
  const distanceTo = (i: number): number => withinTurn(way * (angleDeg[i] - angleDeg[peak]));
  for (let step = 1, inside = peak; step < count; step++) {
    const next = (peak + way * step + count) % count;
    if (Number.isNaN(values[next])) return undefined;
    if (values[next] < half) {
      const share = (power(values[inside]) - 1) / (power(values[inside]) - power(values[next]));
      return distanceTo(inside) + share * (distanceTo(next) - distanceTo(inside));
    }
    inside = next;
  }
  return undefined;
}

/** Measured on the curve itself, so it holds for any cut and component. Its peak lies outside the axis cone. */
export function beamOfCut(curve: CutCurve, plane: CutPlane, coneDeg = 0): CutBeam | undefined {
  const peak = curve.kind === 'level' ? highestSample(curve, plane, coneDeg) : undefined;
  if (peak === undefined) return undefined;
  const [peakDeg, peakDb] = [curve.angleDeg[peak], curve.values[peak]];
  const [before, after] = [reach(curve, peak, -1), reach(curve, peak, 1)];
  if (before === undefined || after === undefined) return { peakDb };
  const edgesDeg = [signedAngle(peakDeg - before), signedAngle(peakDeg + after)] as const;
  return { peakDb, halfPower: { edgesDeg, widthDeg: before + after } };
}
