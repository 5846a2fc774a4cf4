import {
  type AnalysisOptions,
  checkedGrid,
  type Design,
  type Directions,
  type FigureRequest,
  gainGrids,
  inField,
  type Parameters,
  type Pattern,
  readBoolean,
  readField,
  readMapping,
  refuse,
  refuseUnknownKeys,
  solvePattern,
} from '@cylpatch/core';
import { hasSolvedElements } from '@cylpatch/fullwave';
import { createGpuEvaluator } from '@cylpatch/kernels';
import { solveAntenna } from './solve-antenna.ts';

export interface PatternOptions {
  /** From +z, 0 to 180. By default every degree. */
  readonly thetaDeg?: ArrayLike<number>;
  /** From +x towards +y. By default every degree from 0 to 359. */
  readonly phiDeg?: ArrayLike<number>;
  /** `cpu`, the default, sums the grid in float64; `gpu` sums it in float32 with gpu.js. */
  readonly backend?: 'cpu' | 'gpu';
  /** Adds the figures of merit to the pattern. By default they are not computed. */
  readonly figures?: FigureRequest;
  /** Adds efficiency, gain and the power budget for assumed currents. Solved currents always have them. */
  readonly gain?: boolean;
}

const BACKEND_FIELD = {
  backend: { kind: 'choice', choices: ['cpu', 'gpu'], default: 'cpu', help: 'What sums the grid.' },
} as const satisfies Parameters;

const OPTION_KEYS = ['thetaDeg', 'phiDeg', 'backend', 'figures', 'gain'];

const wholeDegrees = (count: number): Float64Array => Float64Array.from({ length: count }, (_, i) => i);

async function solveOnGpu(design: Design, request: Directions & AnalysisOptions): Promise<Pattern> {
  const evaluator = await createGpuEvaluator();
  try {
    return await solvePattern(design, request, evaluator);
  } finally {
    evaluator.dispose();
  }
}

/**
 * The far field, directivity and, where it is known, gain on a θ-φ grid. The summary does not depend on the grid.
 * Rejects with an `InputError` for bad angles, or for a job past the limits.
 */
export async function computePattern(design: Design, options: PatternOptions = {}): Promise<Pattern> {
  if (typeof design?.frequencyHz !== 'number') {
    refuse('The design has not been parsed.', 'Pass the result of parseDesign(textOrObject).');
  }
  const mapping = readMapping(options, OPTION_KEYS);
  refuseUnknownKeys(mapping, OPTION_KEYS);
  const { thetaDeg = wholeDegrees(181), phiDeg = wholeDegrees(360) } = options;
  const solve = readField(BACKEND_FIELD, 'backend', mapping) === 'gpu' ? solveOnGpu : solvePattern;
  const gain = inField(['gain'], () => readBoolean(options.gain ?? false));
  // The solver checks the grid too, but a refusal should not wait for currents to be solved, or for gpu.js.
  const isPrompt = solve === solvePattern && !hasSolvedElements(design);
  const grid = isPrompt ? { thetaDeg, phiDeg } : checkedGrid(design, { thetaDeg, phiDeg });
  const request = { ...grid, figures: options.figures };
  const pattern = await solveAntenna(design, { gain }, (radiating) => solve(radiating, request));
  return Object.assign(pattern, gainGrids(pattern.directivityDbi, pattern.summary));
}
