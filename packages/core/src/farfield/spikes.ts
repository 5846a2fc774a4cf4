import type { Integral } from '../math/quadrature.ts';

/** A spike narrower than this, with less than this share of the power, is not a lobe. */
export const SPIKE = { widthDeg: 0.1, share: 0.05 };

/** Where `hasSpikeShape` needs the level, in spike widths from the top: in pairs, from the nearest. */
export const SPIKE_PROBES = [0.5, 1, 1.5, 2.5].flatMap((widths) => [-widths, widths]);

/**
 * A spike has done half its falling within half a width of its top. The fall is taken at several distances, since
 * one of them may land on the next lobe. The same holds upside down, of a dip and a notch.
 */
export function hasSpikeShape(level: number, beside: readonly number[]): boolean {
  const [near, ...far] = [0, 2, 4, 6].map((i) => level - (beside[i] + beside[i + 1]) / 2);
  return Math.abs(near) > 1e-3 * level && far.every((fall) => Math.abs(near) > (Math.sign(near) * fall) / 2);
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
    if (width > 3 * SPIKE.widthDeg)
      return [crest, ...[1, 3, 5, 7].map((eighths) => from + (eighths * width) / 8)];
    return width > SPIKE.widthDeg || shareNear(power, crest) > SPIKE.share ? [crest] : [];
  });
