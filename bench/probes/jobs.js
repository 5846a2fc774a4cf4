// The probes are plain JavaScript, so that no compiler shares the process or the page that is measured.

/**
 * @typedef {typeof import('cylpatch')} Library
 *
 * @typedef {object} PatternJob
 * @property {string} design
 * @property {readonly [number, number]} grid The numbers of θ, which is odd, and of φ.
 * @property {'cpu' | 'gpu'} [backend]
 * @property {boolean} [readsFields] Whether the complex fields are wanted as well as the directivity.
 *
 * @typedef {{ broadsideDbi: number, backend: string, broadsideV?: number }} PatternAnswer
 * @typedef {{ design: string, frequencyHz: number[] }} ImpedanceJob
 */

/** As in numpy_baseline.py: nine runs, and the median of all but the first two. */
export const RUNS = 9;
const WARM_UP_RUNS = 2;

/** Enough that V8's compiling, which goes on through the first fifty or more, does not set the median. */
export const MANY_RUNS = 200;

/** @type {(times: readonly number[]) => number} */
export function warmMedian(times) {
  const warm = times.slice(WARM_UP_RUNS).sort((a, b) => a - b);
  return warm[warm.length >> 1];
}

/**
 * @template Answer
 * @param {() => Promise<Answer>} job
 * @param {number} runs
 * @param {() => void} [afterFirst]
 * @returns {Promise<{ firstMs: number, medianMs: number, medianOfAllMs: number, answer: Answer }>}
 */
export async function timeRuns(job, runs, afterFirst) {
  const times = [];
  const answers = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    answers.push(await job());
    times.push(performance.now() - start);
    if (run === 0) afterFirst?.();
  }
  const [medianMs, medianOfAllMs] = [times.slice(0, RUNS), times].map(warmMedian);
  return { firstMs: times[0], medianMs, medianOfAllMs, answer: answers[runs - 1] };
}

/** @type {(library: Library, job: PatternJob) => Promise<PatternAnswer>} */
export async function patternJob({ computePattern, parseDesign }, { design, grid, backend, readsFields }) {
  const [rows, columns] = grid;
  const pattern = await computePattern(parseDesign(design), {
    thetaDeg: new Float64Array(rows).map((_, i) => (180 * i) / (rows - 1)),
    phiDeg: new Float64Array(columns).map((_, i) => (360 * i) / columns),
    backend,
  });
  const at = (rows >> 1) * columns;
  const answer = { broadsideDbi: pattern.directivityDbi[at], backend: pattern.backend };
  if (!readsFields) return answer;
  const { eTheta, ePhi } = pattern;
  return { ...answer, broadsideV: Math.hypot(eTheta.re[at], eTheta.im[at], ePhi.re[at], ePhi.im[at]) };
}

/** @type {(library: Library, job: ImpedanceJob) => Promise<import('cylpatch').ImpedanceSummary>} */
export async function impedanceJob({ computeImpedance, parseDesign }, { design, frequencyHz }) {
  return (await computeImpedance(parseDesign(design), { frequencyHz })).summary;
}
