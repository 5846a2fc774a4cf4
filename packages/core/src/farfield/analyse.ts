import { toDecibels } from '../constants.ts';
import type { Design } from '../design.ts';
import { figuresOf } from '../figures/figures.ts';
import { readFigureRequest } from '../figures/request.ts';
import type { FigureRequest, Figures } from '../figures/types.ts';
import { InputError } from '../input/input-error.ts';
import { inField } from '../input/refusal.ts';
import { checkDesign } from './checks.ts';
import { directivityPerIntensity } from './grid.ts';
import { FIELD_TOLERANCE, SURVEY_TOLERANCE, spectrumIn } from './orders.ts';
import { PeakSearch } from './peak.ts';
import { LOSS_FLOOR, radiatedPower, withLossFloor } from './power.ts';
import { type Radiator, withRadiator } from './radiator.ts';
import { intensityOn } from './ring.ts';
import { ringIn } from './rings.ts';
import type { PatternSummary } from './types.ts';
import { checkWork } from './work.ts';

export interface Analysis {
  readonly summary: PatternSummary;
  /** Only when asked for. */
  readonly figures?: Figures;
  readonly warnings: string[];
}

export interface AnalysisOptions {
  readonly figures?: FigureRequest;
}

const SERIES_WARNING = 'The series over orders did not converge, so the fields may be inexact.';

/** 0.002 dB. */
const LARGEST_SILENT_POWER_ERROR = 4.6e-4;

const LARGEST_SILENT_PEAK_SHIFT_DB = 0.1;

/** Below this, squares of fields underflow. */
const SMALLEST_POWER_W = 1e-250;

/** Adds the warning, once, if a series of this radiator was cut short. */
export function noteConvergence({ solver }: Radiator, warnings: string[]): void {
  if (!solver.converged && !warnings.includes(SERIES_WARNING)) warnings.push(SERIES_WARNING);
}

function checkRadiates(watts: number): void {
  if (!Number.isFinite(watts))
    throw new InputError({
      path: [],
      problem: 'The radiated power is too large or too ill-defined to compute.',
      cure: 'Check the amplitudes, sizes and materials for a wrong exponent.',
    });
  if (watts < SMALLEST_POWER_W)
    throw new InputError({
      path: ['elements'],
      problem: 'Nothing is radiated, so there is no pattern.',
      cure: 'Check for amplitudes of zero, elements that cancel, or a cover that lets nothing through.',
    });
}

/** All that needs no grid: the radiated power, the peak and, on request, the figures of merit. */
export function analyse(design: Design, options: AnalysisOptions = {}): Analysis {
  const settings = inField(['figures'], () => readFigureRequest(options.figures));
  if (design.elements.some(({ current }) => current.fed && !current.probe))
    throw new Error('A fed element has no pattern until its current is solved.');
  checkDesign(design);
  checkWork(design, 0);
  const damped = withLossFloor(design);
  const { power, peak, cone, converged } = withRadiator(damped, SURVEY_TOLERANCE, (radiator) => {
    const integral = radiatedPower(damped, radiator);
    checkRadiates(integral.watts);
    const search = new PeakSearch(damped, radiator, integral);
    const crest = search.outsideCone();
    return {
      power: integral,
      peak: crest,
      cone: search.insideCone(1.001 * crest.value),
      converged: integral.converged && radiator.solver.converged,
    };
  });
  const toDbi = (intensity: number): number => toDecibels(intensity * directivityPerIntensity(power.watts));
  const peakRing = withRadiator(design, FIELD_TOLERANCE, (radiator) => ringIn(radiator.ringsAt(peak.at), 0));

  const asGiven = intensityOn(peakRing, peak.phiDeg);
  const dependsOnFloor = Math.abs(toDecibels(asGiven / peak.value)) > LARGEST_SILENT_PEAK_SHIFT_DB;

  const warnings = [...(design.warnings ?? []), ...(converged ? [] : [SERIES_WARNING])];
  warnings.push(...new Set(design.elements.flatMap((element) => spectrumIn(design, element).warnings)));
  if (dependsOnFloor)
    warnings.push(
      `The peak is a sharp resonance whose height depends on loss. It is given for a loss tangent of ${LOSS_FLOOR}; ` +
        'give the layers their real ones.',
    );
  if (power.relativeError > LARGEST_SILENT_POWER_ERROR)
    warnings.push(
      `The power integral did not converge: directivity may be off by ${toDecibels(1 + power.relativeError).toPrecision(1)} dB ` +
        'or more. The layers guide many sharp resonances; give them their real loss tangents.',
    );
  if (cone)
    warnings.push(
      `Within ${design.axisConeDeg}° of the axis the directivity reaches ${toDbi(cone.value).toFixed(1)} dBi near ` +
        `θ = ${Number(cone.at.toFixed(2))}°, above the peak. Lobes in this cone belong to the infinite cylinder, so the peak leaves them out.`,
    );
  const survey = { power, peak: { thetaDeg: peak.at, phiDeg: peak.phiDeg } };
  const figures =
    settings &&
    withRadiator(dependsOnFloor ? damped : design, FIELD_TOLERANCE, (radiator) => {
      const found = figuresOf(design, radiator, survey, settings);
      noteConvergence(radiator, warnings);
      return found;
    });
  return {
    summary: {
      radiatedPowerW: power.watts,
      peakDirectivityDbi: toDbi(dependsOnFloor ? peak.value : asGiven),
      peakThetaDeg: peak.at,
      peakPhiDeg: peak.phiDeg,
      axisConeDeg: design.axisConeDeg,
    },
    ...(figures && { figures }),
    warnings,
  };
}
