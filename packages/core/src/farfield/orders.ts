import { wavenumberAt } from '../constants.ts';
import { type Design, type Element, faceRadius } from '../design.ts';
import { shellsOf } from '../stack/shells.ts';
import { type CurrentSpectrum, spectrumOf } from '../transform/spectrum-of.ts';

/** The share of a ring's field that may be left in the orders that are not summed. */
export const FIELD_TOLERANCE = 1e-12;

/** The same for the power and the place of the peak, which need less. */
export const SURVEY_TOLERANCE = 1e-6;

/** Past n = x, Hn(x) grows like the Airy function Bi, and the harmonics fall with it. */
export const ordersFor = (x: number, tolerance: number): number =>
  Math.ceil(x + (-1.5 * Math.log(tolerance)) ** (2 / 3) * Math.cbrt(x / 2)) + 4;

/** Leaves room for a resonance past the usual orders. */
export const highestOrderFor = (x: number, tolerance = FIELD_TOLERANCE): number =>
  ordersFor(x, tolerance ** 2) + 8;

export const highestFace = ({ elements }: Design): number => Math.max(...elements.map(({ face }) => face));

/** k0 times the radius outside which there is only air. */
export const electricalRadius = (design: Design): number =>
  shellsOf(design, highestFace(design)).outside.inner;

/**
 * The radius that sets how many orders radiate. A high order fades across an air gap as it does outside, so this
 * is the electrical radius with the gaps above the elements closed.
 */
export function radiatingRadius(design: Design): number {
  const face = highestFace(design);
  const { shells, levels, outside } = shellsOf(design, face);
  const gaps = shells.slice(levels[face]).filter(({ kind }) => kind === 'air');
  return gaps.reduce((radius, { inner, thickness }) => (radius * inner) / (inner + thickness), outside.inner);
}

export const usualOrders = (design: Design): number => ordersFor(electricalRadius(design), FIELD_TOLERANCE);

/** An element's spectrum, over every wavenumber that a far field can ask of it. */
export function spectrumIn(design: Design, { current, face }: Element): CurrentSpectrum {
  if (current.spectrum) return { spectrum: current.spectrum, warnings: [] };
  const highestOrder = highestOrderFor(electricalRadius(design));
  return spectrumOf(current, highestOrder / faceRadius(design, face), wavenumberAt(design.frequencyHz));
}
