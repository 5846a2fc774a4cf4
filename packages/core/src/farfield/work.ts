import type { Design } from '../design.ts';
import { refuse } from '../input/refusal.ts';
import { LIMITS } from '../limits.ts';
import { groupBy, sumOf } from '../math/collections.ts';
import { magnitude, scale, sqrt } from '../math/complex.ts';
import { startingOrder } from '../special/cylinder-ratios.ts';
import { shellsOf } from '../stack/shells.ts';
import { extentOf } from './extent.ts';
import { highestFace, spectrumIn, usualOrders } from './orders.ts';
import { fftLengthFor } from './ring-sum.ts';

/* Work is counted in steps: one order carried across one layer for one ring of directions. */

const STEPS = { recurrence: 0.15, product: 0.1, pointwiseSpectrum: 4, directSum: 0.05 };

function stepsPerRing(design: Design): number {
  const orders = usualOrders(design);
  const { shells } = shellsOf(design, highestFace(design));
  const runIn = sumOf(shells, ({ epsMu, inner, thickness }) => {
    const x = scale(sqrt(epsMu), inner + thickness);
    const largest = magnitude(x);
    return startingOrder({ largest, lossScale: largest ** 2 / Math.abs(x.im) || 0 }, orders);
  });
  const sources = groupBy(design.elements, ({ current }) => current).reduce((sum, elements) => {
    const { spectrum } = spectrumIn(design, elements[0]);
    const terms =
      typeof spectrum === 'function' ? STEPS.pointwiseSpectrum : STEPS.product * (3 + spectrum.length);
    return sum + terms + STEPS.product * new Set(elements.map(({ z }) => z)).size;
  }, 0);
  return (orders + 20) * (shells.length + 1 + sources) + STEPS.recurrence * runIn;
}

/** How many rings the power integral may take before it gives up, and says so. */
export const affordableRings = (design: Design): number =>
  Math.min(600_000, Math.max(600, LIMITS.steps / stepsPerRing(design)));

function checkSteps(steps: number, path: string[], cure: string): void {
  if (steps <= LIMITS.steps) return;
  const [needed, limit] = [steps, LIMITS.steps].map((count) => count.toExponential(1));
  refuse(
    `The job needs about ${needed} steps (orders × layers × angles), past the limit of ${limit}.`,
    cure,
    path,
  );
}

/** Refuses a job that would take minutes, though each of its sizes is within its own limit. */
export function checkWork(design: Design, rings: number, phiDeg: Float64Array = new Float64Array()): void {
  const orders = usualOrders(design);
  const { axial, transverse } = extentOf(design);
  const perRing = stepsPerRing(design);
  checkSteps(
    (300 + 6 * axial + 2 * transverse) * (perRing + orders),
    [],
    'Use fewer layers, a smaller radius or permittivity, or elements that lie closer together.',
  );
  const gridSteps = (perRow: number): number => rings * (perRing / 2 + perRow);
  const byDirectSum = gridSteps(STEPS.directSum * 2 * orders * (phiDeg.length + 10));
  if (byDirectSum <= LIMITS.steps) return;
  checkSteps(
    fftLengthFor(phiDeg, orders) ? gridSteps(orders) : byDirectSum,
    ['thetaDeg'],
    'Ask for fewer angles, or space φ evenly round the circle.',
  );
}
