import { toDecibels } from '../constants.ts';
import { NEAREST_TO_AXIS_DEG } from '../farfield/mirror-pairs.ts';
import { hasSpikeShape, SPIKE, SPIKE_PROBES } from '../farfield/spikes.ts';
import { type Beam, beamOf } from './beam.ts';
import type { Cut } from './cut.ts';
import { closingOffsets, evenAngles, greatCircle, type Path, towards } from './paths.ts';
import type { CutFigures, Direction } from './types.ts';

/** A pattern of power, as the cuts need it. */
export interface Sphere {
  /** A step that puts several samples on every lobe that the sources' extent can make. */
  readonly stepDeg: number;
  /** Angles θ, in both hemispheres, at which narrower lobes may stand. */
  readonly resonancesDeg: readonly number[];
  levels(directions: readonly Direction[]): number[];
  /** The closed cut θ = constant, as a function of φ. */
  ring(thetaDeg: number): Cut;
  /** Whether a spike at this θ would carry too little power to count as a lobe. */
  isNegligible(thetaDeg: number): boolean;
}

function cutAlong(sphere: Sphere, path: Path, angles: readonly number[], isClosed: boolean): Cut {
  const sorted = angles.toSorted((a, b) => a - b).filter((at, i, all) => !(at - all[i - 1] < 1e-9));
  const levelsAt = (some: readonly number[]): number[] => sphere.levels(some.map(path));
  // The true lobes of a very long array are as narrow as spikes.
  const spikeWidthDeg = Math.min(SPIKE.widthDeg, sphere.stepDeg / 4);
  return {
    samples: levelsAt(sorted).map((value, i) => ({ at: sorted[i], value })),
    isClosed,
    levelAt: (angleDeg) => levelsAt([angleDeg])[0],
    levelUnderSpike({ at, value }) {
      const beside = levelsAt(SPIKE_PROBES.map((widths) => at + widths * spikeWidthDeg));
      const isSpike = hasSpikeShape(value, beside) && sphere.isNegligible(path(at).thetaDeg);
      return isSpike ? (beside[beside.length - 2] + beside[beside.length - 1]) / 2 : undefined;
    },
  };
}

function describe(shape: CutFigures['shape'], path: Path, beam: Beam, whyNoEdge: string): CutFigures {
  const { peak, sidelobe } = beam;
  const [lower, upper] = beam.edges;
  const beamwidthDeg = lower === undefined || upper === undefined ? null : upper - lower;
  const directionAt = (angleDeg?: number): Direction | null =>
    angleDeg === undefined ? null : path(angleDeg);
  const isAllOneLobe = lower === undefined && upper === undefined;
  return {
    shape,
    beamwidthDeg,
    edges: [directionAt(lower), directionAt(upper)],
    sidelobeLevelDb: sidelobe ? toDecibels(sidelobe.value / peak.value) : null,
    sidelobe: directionAt(sidelobe?.at),
    reasons: {
      ...(beamwidthDeg === null && { beamwidthDeg: whyNoEdge }),
      ...(!sidelobe && { sidelobeLevelDb: isAllOneLobe ? whyNoEdge : 'the cut has no other lobe' }),
    },
  };
}

/** For a lobe that covers a pole, where a ring would circle inside the lobe and never cross it. */
function acrossPole(sphere: Sphere, peak: Direction, heading: 'theta' | 'phi'): CutFigures {
  const path = greatCircle(peak, heading);
  const nearestToPoles = heading === 'theta' ? [-peak.thetaDeg, 180 - peak.thetaDeg] : [0, 180];
  const offsets = closingOffsets(sphere.stepDeg, NEAREST_TO_AXIS_DEG);
  const angles = [
    ...evenAngles(0, 360, sphere.stepDeg),
    ...nearestToPoles.flatMap((pole) => offsets.flatMap((offset) => [pole - offset, pole + offset])),
  ].map((angle) => (angle + 360) % 360);
  return describe('plane', path, beamOf(cutAlong(sphere, path, angles, true), 0), 'omnidirectional');
}

function meridianAngles({ stepDeg, resonancesDeg }: Sphere, coneDeg: number): number[] {
  const north = [...evenAngles(coneDeg, 90, stepDeg), ...closingOffsets(stepDeg, NEAREST_TO_AXIS_DEG)];
  // A sample just inside each end shows a lobe whose top is in the last step.
  north.push(coneDeg + stepDeg / 100);
  return [...north, ...north.map((theta) => 180 - theta), ...resonancesDeg].filter(
    (theta) => theta >= coneDeg && theta <= 180 - coneDeg,
  );
}

/** The beamwidth and the sidelobe in each of the two cuts through the peak. */
export function principalCuts(
  sphere: Sphere,
  peak: Direction,
  coneDeg: number,
): { thetaCut: CutFigures; phiCut: CutFigures } {
  const meridian: Path = (thetaDeg) => towards(thetaDeg, peak.phiDeg);
  const beam = beamOf(cutAlong(sphere, meridian, meridianAngles(sphere, coneDeg), false), peak.thetaDeg);
  if (coneDeg <= NEAREST_TO_AXIS_DEG && beam.edges.includes(undefined))
    return { thetaCut: acrossPole(sphere, peak, 'theta'), phiCut: acrossPole(sphere, peak, 'phi') };
  const ring: Path = (phiDeg) => towards(peak.thetaDeg, phiDeg);
  return {
    thetaCut: describe('plane', meridian, beam, 'the lobe runs into the axis cone'),
    phiCut: describe('cone', ring, beamOf(sphere.ring(peak.thetaDeg), peak.phiDeg), 'omnidirectional'),
  };
}
