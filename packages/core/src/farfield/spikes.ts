import type { Integral } from '../math/quadrature.ts';

/** A spike narrower than this, with less than this share of the power, is not a lobe. */
export const SPIKE = { widthDeg: 0.1, share: 0.05 };

/** Where `hasSpikeShape` needs the level, in spike widths from the top. */
export const SPIKE_PROBES = [-0.5, 0.5, -2.5, 2.5];

/**
 * A lobe falls 25 times as far at five times the distance from its top. A spike has already done its falling.
 * The same holds upside down, of a dip and a notch.
 */
export function hasSpikeShape(level: number, beside: readonly number[]): boolean {
  const [near, far] = [0, 2].map((i) => level - (beside[i] + beside[i + 1]) / 2);
  return Math.abs(near) > 1e-3 * level && Math.abs(near) > (Math.sign(near) * far) / 3;
}

/** The share of the power within one spike width round a ring and its mirror image. */
export function shareNear(power: Integral, thetaDeg: number): number {
  const centre = Math.min(thetaDeg, 180 - thetaDeg);
  let near = 0;
  for (const { from, to, value } of power.panels) {
    const overlap = Math.min(to, centre + SPIKE.widthDeg / 2) - Math.max(from, centre - SPIKE.widthDeg / 2);
    if (overlap > 0) near += (value * overlap) / (to - from);
  }
  return near / power.value;
}

/** Angles up to 90° at which the power integral met lobes too narrow for a scan in steps of `stepDeg`. */
export const resonanceAngles = (power: Integral, stepDeg: number): number[] =>
  power.panels.flatMap(({ from, to, crest }) => {
    const width = to - from;
    if (width > 4 * stepDeg) return [];
    if (width > 3 * SPIKE.widthDeg) return [1, 3, 5, 7].map((eighths) => from + (eighths * width) / 8);
    return width > SPIKE.widthDeg || shareNear(power, crest) > SPIKE.share ? [crest] : [];
  });
