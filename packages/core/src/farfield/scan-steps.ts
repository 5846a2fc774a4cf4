import { DEGREE } from '../constants.ts';
import type { Integral } from '../math/quadrature.ts';
import { type Extent, visibleHalfDepth } from './extent.ts';
import { resonanceAngles } from './spikes.ts';

/** A step in θ that puts a sample within 1.5 dB of the top of a lobe, where phases part at `rate` per radian. */
const stepForRate = (rate: number): number => Math.min(4, 1.1 / rate / DEGREE);

/** The step that serves every lobe that the sources' extent can make. */
export const scanStepDeg = ({ axial, transverse }: Extent): number =>
  stepForRate(Math.hypot(axial, transverse));

/** Length narrows the lobes most at broadside, and depth near the axis. The root allows for the rate's own change. */
function stepNear(thetaDeg: number, extent: Extent): number {
  const { axial, transverse } = extent;
  const size = Math.hypot(axial, transverse);
  const rate =
    axial * Math.sin(thetaDeg * DEGREE) + visibleHalfDepth(extent, thetaDeg) * Math.cos(thetaDeg * DEGREE);
  return stepForRate(Math.min(size, rate + Math.sqrt(size)));
}

/** Rising angles up to 90°: in steps to suit the sources, and finer ones wherever the power integral needed them. */
export function scanAngles(from: number, to: number, extent: Extent, power: Integral): number[] {
  const steps = [from];
  for (let theta = to; theta > from + 1e-6; theta -= stepNear(theta, extent)) steps.push(theta);
  const resonances = resonanceAngles(power, scanStepDeg(extent));
  return [...steps, ...resonances.filter((theta) => theta > from && theta < to)].sort((a, b) => a - b);
}
