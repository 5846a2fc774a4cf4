import type { Design } from '../design.ts';
import { InputError } from '../input/input-error.ts';
import { showCount } from '../input/show.ts';
import { LIMITS } from '../limits.ts';
import { type Analysis, type AnalysisOptions, analyse, noteConvergence, withAnalysis } from './analyse.ts';
import { checkDesign, checkDirectionCount, checkedAngles } from './checks.ts';
import { directivityDbi, directivityGrid, emptyGrid, fieldGrid } from './grid.ts';
import { FIELD_TOLERANCE, usualOrders } from './orders.ts';
import { withRadiator } from './radiator.ts';
import type {
  Directions,
  EvaluatedGrid,
  FieldGrid,
  GridEvaluator,
  Harmonics,
  Pattern,
  PatternSummary,
} from './types.ts';
import { checkWork } from './work.ts';

/** A grid with more harmonics than this is solved in bands of θ, to bound the memory. */
const HARMONICS_AT_ONCE = 2_000_000;

const rowsWithin = (harmonics: number, design: Design): number =>
  Math.floor(harmonics / (2 * usualOrders(design) + 1));

const harmonicsAt = (design: Design, thetaDeg: Float64Array, warnings: string[]): Harmonics =>
  withRadiator(design, FIELD_TOLERANCE, (radiator) => {
    const harmonics = radiator.harmonics(thetaDeg);
    noteConvergence(radiator, warnings);
    return harmonics;
  });

/** A series that does not converge is noted in `warnings`. */
export function solveHarmonics(
  design: Design,
  thetaDeg: ArrayLike<number>,
  warnings: string[] = [],
): Harmonics {
  checkDesign(design);
  const mostRows = rowsWithin(LIMITS.harmonics, design);
  if (thetaDeg?.length > mostRows)
    throw new InputError({
      path: ['thetaDeg'],
      problem: `The table would pass the limit of ${showCount(LIMITS.harmonics)} harmonics.`,
      cure: `Ask for at most ${mostRows} angles at a time.`,
    });
  const angles = checkedAngles(thetaDeg, 'thetaDeg');
  checkWork(design, angles.length);
  return harmonicsAt(design, angles, warnings);
}

async function inBands(
  thetaDeg: Float64Array,
  columns: number,
  bandRows: number,
  solveBand: (thetaDeg: Float64Array) => Promise<EvaluatedGrid>,
): Promise<EvaluatedGrid> {
  if (thetaDeg.length <= bandRows) return solveBand(thetaDeg);
  const grid = { ...emptyGrid(thetaDeg.length * columns), backend: '' };
  for (let first = 0; first < thetaDeg.length; first += bandRows) {
    const band = await solveBand(thetaDeg.subarray(first, first + bandRows));
    grid.backend = band.backend;
    for (const component of ['eTheta', 'ePhi'] as const)
      for (const part of ['re', 'im'] as const)
        grid[component][part].set(band[component][part], first * columns);
  }
  return grid;
}

function exceeds(levels: Float64Array, first: number, end: number, threshold: number): boolean {
  for (let i = first; i < end; i++) if (levels[i] > threshold) return true;
  return false;
}

/** A grid can land on a spike that the peak search rightly passed over. */
export function spikeWarnings(
  thetaDeg: Float64Array,
  levels: Float64Array,
  summary: PatternSummary,
): string[] {
  const columns = levels.length / thetaDeg.length;
  const threshold = summary.peakDirectivityDbi + 0.1;
  for (let row = 0; row < thetaDeg.length; row++) {
    const theta = thetaDeg[row];
    if (Math.min(theta, 180 - theta) < summary.axisConeDeg) continue;
    if (exceeds(levels, row * columns, (row + 1) * columns, threshold))
      return [
        `At θ = ${theta}° the grid meets a guided-wave spike that stands above the peak. ` +
          'It is under 0.1° wide and carries little power, so the peak leaves it out.',
      ];
  }
  return [];
}

type Angles = Pick<Pattern, 'thetaDeg' | 'phiDeg'>;

/** Copies the angles, refusing a job that is past the limits. */
export function checkedGrid(design: Design, request: Directions): Angles {
  checkDesign(design);
  checkDirectionCount(request.thetaDeg?.length * request.phiDeg?.length);
  const thetaDeg = checkedAngles(request.thetaDeg, 'thetaDeg');
  const phiDeg = checkedAngles(request.phiDeg, 'phiDeg');
  checkWork(design, thetaDeg.length, phiDeg);
  return { thetaDeg, phiDeg };
}

type Solved = EvaluatedGrid & Analysis & Pick<Pattern, 'directivityDbi'>;

/** The fields are four fifths of a pattern's memory and many callers never read them, so they wait until read. */
function fieldsOnDemand(given: Design, angles: Angles): EvaluatedGrid {
  // Copies, since a caller may change what it holds before it reads the fields.
  const [design, thetaDeg, phiDeg] = [{ ...given }, angles.thetaDeg.slice(), angles.phiDeg.slice()];
  let fields: FieldGrid | undefined;
  const solved = (): FieldGrid => {
    fields ??= withRadiator(design, FIELD_TOLERANCE, (radiator) => fieldGrid(radiator, thetaDeg, phiDeg));
    return fields;
  };
  return {
    get eTheta() {
      return solved().eTheta;
    },
    get ePhi() {
      return solved().ePhi;
    },
    backend: 'float64',
  };
}

const solveInFloat64 = (design: Design, angles: Angles, options: AnalysisOptions): Solved =>
  withAnalysis(design, options, (analysis, radiator) => {
    const levels = directivityGrid(radiator, angles.thetaDeg, angles.phiDeg, analysis.summary.radiatedPowerW);
    noteConvergence(radiator, analysis.warnings);
    return Object.assign(fieldsOnDemand(design, angles), { directivityDbi: levels }, analysis);
  });

async function solveBy(
  evaluator: GridEvaluator,
  design: Design,
  { thetaDeg, phiDeg }: Angles,
  options: AnalysisOptions,
): Promise<Solved> {
  const analysis = analyse(design, options);
  const grid = await inBands(thetaDeg, phiDeg.length, rowsWithin(HARMONICS_AT_ONCE, design), (band) =>
    evaluator.evaluate(harmonicsAt(design, band, analysis.warnings), phiDeg),
  );
  return { ...grid, directivityDbi: directivityDbi(grid, analysis.summary.radiatedPowerW), ...analysis };
}

/** Add to the result with `Object.assign`: spreading it would compute the fields. */
export async function solvePattern(
  design: Design,
  request: Directions & AnalysisOptions,
  evaluator?: GridEvaluator,
): Promise<Pattern> {
  const angles = checkedGrid(design, request);
  const solved = evaluator
    ? await solveBy(evaluator, design, angles, request)
    : solveInFloat64(design, angles, request);
  solved.warnings.push(...spikeWarnings(angles.thetaDeg, solved.directivityDbi, solved.summary));
  return Object.assign(solved, {
    name: design.name,
    frequencyHz: design.frequencyHz,
    ...(design.elements.length > 1 && { elementCount: design.elements.length }),
    ...angles,
  });
}
