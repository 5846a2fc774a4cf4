import { DEGREE, wavenumberAt } from '../constants.ts';
import { type Design, faceRadius } from '../design.ts';
import { electricalRadius } from './orders.ts';

/** How far the sources spread, times k0. The further, the narrower the lobes. */
export interface Extent {
  /** Half the length along the axis. */
  readonly axial: number;
  /** Half the width across the axis, with the images in the ground and the cover. */
  readonly transverse: number;
  /** Where there is only air. */
  readonly outerRadius: number;
  /** From the ground to there. */
  readonly cover: number;
}

export function extentOf(design: Design): Extent {
  const k0 = wavenumberAt(design.frequencyHz);
  const { elements } = design;
  const top = Math.max(...elements.map(({ z, current }) => z + current.outline.z / 2));
  const bottom = Math.min(...elements.map(({ z, current }) => z - current.outline.z / 2));
  const turns = elements.map(({ phiDeg, current, face }) => {
    const offset = (((((phiDeg - elements[0].phiDeg) % 360) + 540) % 360) - 180) * DEGREE;
    const half = current.outline.arc / 2 / faceRadius(design, face);
    return [offset - half, offset + half];
  });
  const halfAngle =
    (Math.max(...turns.map(([, end]) => end)) - Math.min(...turns.map(([start]) => start))) / 2;
  const outer = electricalRadius(design);
  const cover = outer - k0 * design.radius;
  return {
    outerRadius: outer,
    cover,
    axial: (k0 * (top - bottom)) / 2,
    transverse: Math.min(outer, outer * Math.sin(Math.min(halfAngle, Math.PI / 2)) + 2 * cover),
  };
}

/** The ground hides the sources behind it, but for the waves that creep a little way round. */
export function visibleHalfDepth({ transverse, outerRadius, cover }: Extent, thetaDeg: number): number {
  const creep = 1 / Math.cbrt(outerRadius * Math.sin(thetaDeg * DEGREE));
  return Math.min(transverse, outerRadius * (1 / 2 + creep) + 2 * cover);
}
