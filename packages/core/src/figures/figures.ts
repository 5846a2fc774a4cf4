import { toDecibels } from '../constants.ts';
import type { Design } from '../design.ts';
import { directivityPerIntensity } from '../farfield/grid.ts';
import type { RadiatedPower } from '../farfield/power.ts';
import type { Radiator } from '../farfield/radiator.ts';
import { sharesAbove } from './coverage.ts';
import { DYNAMIC_RANGE, rangeOf } from './cut.ts';
import { towards } from './paths.ts';
import { type FieldAt, ludwig3Frame, polarisationOf } from './polarisation.ts';
import { principalCuts } from './principal-cuts.ts';
import type { FigureSettings } from './request.ts';
import { SolvedSphere } from './solved-sphere.ts';
import type { Direction, Figures } from './types.ts';

/** What the summary has already found. */
export interface Survey {
  readonly power: RadiatedPower;
  readonly peak: Direction;
}

const TOO_FAINT = `more than ${Math.round(toDecibels(DYNAMIC_RANGE))} dB below the peak`;

/** It makes tables, so call it in `withTables`. */
export function figuresOf(
  design: Design,
  radiator: Radiator,
  { power, peak }: Survey,
  { coverageDbi }: FigureSettings,
): Figures {
  const fieldAt: FieldAt = ({ thetaDeg, phiDeg }) => {
    const [eTheta, ePhi] = radiator
      .fieldAt(thetaDeg, phiDeg)
      .map(({ re, im }) => ({ re: Float64Array.of(re), im: Float64Array.of(im) }));
    return { thetaDeg: [thetaDeg], phiDeg: [phiDeg], eTheta, ePhi };
  };
  const ludwig3 = ludwig3Frame(design, peak, fieldAt);

  const sphere = new SolvedSphere(design, radiator, power);
  const { thetaCut, phiCut } = principalCuts(sphere, peak, design.axisConeDeg);
  const sidelobes = [thetaCut, phiCut].flatMap(({ sidelobeLevelDb }) => sidelobeLevelDb ?? []);

  const [front, back] = sphere.levels([peak, towards(180 - peak.thetaDeg, peak.phiDeg + 180)]);
  const ratioDb = (high: number, low: number): number | null =>
    low * DYNAMIC_RANGE < front ? null : toDecibels(high / low);
  const frontToBackDb = ratioDb(front, back);
  const [lowest, highest] = rangeOf(sphere.ring(90));
  const rollRippleDb = ratioDb(highest, lowest);

  const intensities = coverageDbi.map((dbi) => 10 ** (dbi / 10) / directivityPerIntensity(power.watts));
  return {
    polarisation: polarisationOf(fieldAt(peak), ludwig3),
    ludwig3,
    thetaCut,
    phiCut,
    sidelobeLevelDb: sidelobes.length > 0 ? Math.max(...sidelobes) : null,
    frontToBackDb,
    rollRippleDb,
    coverage: sharesAbove(sphere, intensities).map((share, i) => ({ levelDbi: coverageDbi[i], share })),
    reasons: {
      ...(sidelobes.length === 0 && { sidelobeLevelDb: 'neither cut has another lobe' }),
      ...(frontToBackDb === null && { frontToBackDb: `the back is ${TOO_FAINT}` }),
      ...(rollRippleDb === null && { rollRippleDb: `the roll plane has a null ${TOO_FAINT}` }),
    },
  };
}
