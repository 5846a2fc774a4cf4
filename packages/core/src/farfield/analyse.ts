import { toDecibels } from '../constants.ts';
import type { Design } from '../design.ts';
import { figuresOf } from '../figures/figures.ts';
import { readFigureRequest } from '../figures/request.ts';
import type { FigureRequest, Figures } from '../figures/types.ts';
import { inField } from '../input/refusal.ts';
import { checkRadiates } from './check-radiates.ts';
import { checkDesign } from './checks.ts';
import { directivityPerIntensity } from './grid.ts';
import { FIELD_TOLERANCE, SURVEY_TOLERANCE, spectrumIn } from './orders.ts';
import { type Crest, PeakSearch } from './peak.ts';
import { LOSS_FLOOR, type RadiatedPower, radiatedPower, withLossFloor } from './power.ts';
import { Radiator, withRadiator } from './radiator.ts';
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

/** Adds the warning, once, if a series of this radiator was cut short. */
export function noteConvergence({ solver }: Radiator, warnings: string[]): void {
  if (!solver.converged && !warnings.includes(SERIES_WARNING)) warnings.push(SERIES_WARNING);
}

interface Survey {
  readonly power: RadiatedPower;
  readonly peak: Crest;
  /** A level inside the axis cone that is above the peak. */
  readonly cone?: Crest;
  readonly converged: boolean;
}

const surveyOf = (damped: Design): Survey =>
  withRadiator(damped, SURVEY_TOLERANCE, (radiator) => {
    const power = radiatedPower(damped, radiator);
    checkRadiates(damped, power.watts);
    const search = new PeakSearch(damped, radiator, power);
    const peak = search.outsideCone();
    const cone = search.insideCone(1.001 * peak.value);
    return { power, peak, cone, converged: power.converged && radiator.solver.converged };
  });

const toDbi = (intensity: number, { watts }: RadiatedPower): number =>
  toDecibels(intensity * directivityPerIntensity(watts));

function warningsOf(design: Design, { power, cone, converged }: Survey, dependsOnFloor: boolean): string[] {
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
      `Within ${design.axisConeDeg}° of the axis the directivity reaches ${toDbi(cone.value, power).toFixed(1)} dBi near ` +
        `θ = ${Number(cone.at.toFixed(2))}°, above the peak. Lobes in this cone belong to the infinite cylinder, so the peak leaves them out.`,
    );
  return warnings;
}

/** Lends `work` the design's radiator, which the analysis has had to make. */
export function withAnalysis<Result>(
  design: Design,
  options: AnalysisOptions,
  work: (analysis: Analysis, radiator: Radiator) => Result,
): Result {
  const settings = inField(['figures'], () => readFigureRequest(options.figures));
  if (design.elements.some(({ current }) => current.fed && !current.probe))
    throw new Error('A fed element has no pattern until its current is solved.');
  checkDesign(design);
  checkWork(design, 0);
  const damped = withLossFloor(design);
  const survey = surveyOf(damped);
  const { power, peak } = survey;
  return withRadiator(design, FIELD_TOLERANCE, (radiator) => {
    const [asGiven] = radiator.intensities([peak.at], [peak.phiDeg]);
    const dependsOnFloor = Math.abs(toDecibels(asGiven / peak.value)) > LARGEST_SILENT_PEAK_SHIFT_DB;
    const warnings = warningsOf(design, survey, dependsOnFloor);
    let figures: Figures | undefined;
    if (settings) {
      const source = dependsOnFloor ? new Radiator(damped, FIELD_TOLERANCE) : radiator;
      figures = figuresOf(
        design,
        source,
        { power, peak: { thetaDeg: peak.at, phiDeg: peak.phiDeg } },
        settings,
      );
      noteConvergence(source, warnings);
    }
    const summary = {
      radiatedPowerW: power.watts,
      peakDirectivityDbi: toDbi(dependsOnFloor ? peak.value : asGiven, power),
      peakThetaDeg: peak.at,
      peakPhiDeg: peak.phiDeg,
      axisConeDeg: design.axisConeDeg,
    };
    return work({ summary, ...(figures && { figures }), warnings }, radiator);
  });
}

/** All that needs no grid: the radiated power, the peak and, on request, the figures of merit. */
export const analyse = (design: Design, options: AnalysisOptions = {}): Analysis =>
  withAnalysis(design, options, (analysis) => analysis);
