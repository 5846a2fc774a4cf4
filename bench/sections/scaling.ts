import { DEGREE_GRID, designWith, PATCH } from '../designs.ts';
import { MANY_RUNS, type PatternJob } from '../probes/jobs.js';
import { measurePattern } from '../processes.ts';
import { type Cells, milliseconds, table, times, whole } from '../table.ts';

/** Large enough for a ring of 256. */
const ARRAY_RADIUS = 25;

/** The cover, cut into unlike layers so that none can be merged. */
const coverOf = (count: number): object[] =>
  Array.from({ length: count }, (_, i) => ({
    thickness: 0.3 / count,
    epsR: 3 + i / count,
    lossTangent: 0.1,
  }));

/** Unlike patches on a helix, so that no two share a current, a row or a column. */
const patchesOf = (count: number): object[] =>
  Array.from({ length: count }, (_, i) => ({
    ...PATCH,
    width: 0.15 + (0.1 * i) / count,
    phi: (360 * i) / count,
    z: (4 * i) / count,
  }));

const jobWith = (changes: Parameters<typeof designWith>[0]): PatternJob => ({
  design: designWith(changes),
  grid: DEGREE_GRID,
});

/** One patch, at places and phases with no pattern, all round 8 wavelengths of the cylinder. */
const scattered = Array.from({ length: 256 }, (_, i) => ({
  ...PATCH,
  phi: (137.508 * i * i) % 360,
  z: (8 * i) / 256,
  phase: (97.3 * i ** 3) % 360,
}));

const arrayOf = (array?: object): PatternJob =>
  jobWith({ radius: ARRAY_RADIUS, elements: [{ ...PATCH, array }] });

/** Each job is set against the first of its series. */
const SERIES: readonly Record<string, PatternJob>[] = [
  { '10 layers': jobWith({ cover: coverOf(8) }), '100 layers': jobWith({ cover: coverOf(98) }) },
  { '8 elements': jobWith({ elements: patchesOf(8) }), '80 elements': jobWith({ elements: patchesOf(80) }) },
  { 'Radius 20 λ': jobWith({ radius: 20 }), 'Radius 200 λ': jobWith({ radius: 200 }) },
  {
    '361 × 720 directions': { ...jobWith({}), grid: [361, 720] },
    '1,201 × 2,160 directions': { ...jobWith({}), grid: [1201, 2160] },
  },
  {
    '1 element': arrayOf(),
    'Ring of 256': arrayOf({ ring: { count: 256 } }),
    'Grid of 16 × 16': arrayOf({ ring: { count: 16, spacing: 0.6 }, row: { count: 16, spacing: 0.6 } }),
    'Column of 256': arrayOf({ row: { count: 256, spacing: 0.6 } }),
    '8 rings of 32, steered': arrayOf({
      ring: { count: 32 },
      row: { count: 8, spacing: 0.6 },
      steer: { theta: 100, phi: 10 },
    }),
    'Tapered column in sequential rotation': arrayOf({
      row: { count: 256, spacing: 0.6, taper: 'hann' },
      sequentialRotation: { hand: 'right' },
    }),
    '256 scattered': jobWith({ radius: ARRAY_RADIUS, elements: scattered }),
  },
  {
    '1 element, radius 100 λ': jobWith({ radius: 100 }),
    'Ring of 256, radius 100 λ': jobWith({
      radius: 100,
      elements: [{ ...PATCH, array: { ring: { count: 256 } } }],
    }),
  },
];

function measureSeries(series: Record<string, PatternJob>): Cells[] {
  const results = Object.entries(series).map(([name, job]) => ({
    name,
    ...measurePattern(job, MANY_RUNS),
  }));
  return results.map(({ name, medianOfAllMs, peakMb, idleMb }, i) => [
    name,
    milliseconds(medianOfAllMs),
    i === 0 ? '' : times(medianOfAllMs / results[0].medianOfAllMs),
    whole(peakMb),
    whole(peakMb - idleMb),
  ]);
}

export const scaling = (): string =>
  table(
    ['Job', 'Time, ms', 'Growth', 'Peak memory, MB', 'Of which the job, MB'],
    SERIES.flatMap(measureSeries),
  );
