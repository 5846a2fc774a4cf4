import { FREE_SPACE_IMPEDANCE } from '../constants.ts';
import type { Design } from '../design.ts';
import { refuse } from '../input/refusal.ts';
import { greatestBy } from '../math/collections.ts';
import { magnitude } from '../math/complex.ts';
import { SURVEY_TOLERANCE } from './orders.ts';
import { withRadiator } from './radiator.ts';

/** Below this, squares of fields underflow. */
const SMALLEST_POWER_W = 1e-250;

/** As a share of one element's power. Less may lie in orders that are not summed, or be mere rounding. */
const DEEPEST_CANCELLATION = 1e-16;

/** From two rings, so good to an order of magnitude. */
function wattsOfStrongest(design: Design): number {
  const alone = { ...design, elements: [greatestBy(design.elements, ({ weight }) => magnitude(weight))] };
  const means = withRadiator(alone, SURVEY_TOLERANCE, (radiator) => radiator.ringIntensities([50, 80]));
  return (Math.PI * Math.min(...means)) / FREE_SPACE_IMPEDANCE;
}

/** Refuses a radiated power that no pattern can be referred to. */
export function checkRadiates(design: Design, watts: number): void {
  if (!Number.isFinite(watts))
    refuse(
      'The radiated power is too large or too ill-defined to compute.',
      'Check the amplitudes, sizes and materials for a wrong exponent.',
    );
  if (watts < SMALLEST_POWER_W)
    refuse(
      'Nothing is radiated, so there is no pattern.',
      'Check for amplitudes of zero, elements that cancel, or a cover that lets nothing through.',
      ['elements'],
    );
  if (design.elements.length > 1 && watts < DEEPEST_CANCELLATION * wattsOfStrongest(design))
    refuse(
      'The elements cancel to more than 160 dB below one of them, so the pattern would be rounding error.',
      'Check their phases. A phase mode must not be far above the number of wavelengths round the cylinder.',
      ['elements'],
    );
}
