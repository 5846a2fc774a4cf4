import { spawnSync } from 'node:child_process';
import { DEGREE_GRID, designWith, QUARTER_DEGREE_GRID } from '../designs.ts';
import { MANY_RUNS } from '../probes/jobs.js';
import { fromRoot, measurePattern, onOneCore, run } from '../processes.ts';
import { type Cells, milliseconds, table, times } from '../table.ts';

const WORKLOADS = [
  { name: 'paper', radius: 5, grid: DEGREE_GRID },
  { name: 'paper', radius: 5, grid: QUARTER_DEGREE_GRID },
  { name: 'large', radius: 50, grid: QUARTER_DEGREE_GRID },
] as const;

/** The baseline finds the power by a fixed rule, so the two do not agree to the last digit. */
const TOLERANCE_DB = 0.01;

const PRINT_VERSIONS =
  'import numpy, scipy; print(f"NumPy {numpy.__version__} and SciPy {scipy.__version__}")';

/** OpenBLAS chooses its own kernels for this processor, and has one thread. */
const PYTHON_ENV = {
  ...process.env,
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  OPENBLAS_NUM_THREADS: '1',
  OMP_NUM_THREADS: '1',
  MKL_NUM_THREADS: '1',
};

function findPython(): { python: string; versions: string } {
  const { PYTHON } = process.env;
  for (const python of PYTHON ? [PYTHON] : ['python3', '/usr/bin/python3', 'python']) {
    const { status, stdout } = spawnSync(python, ['-c', PRINT_VERSIONS], { encoding: 'utf8' });
    if (status === 0) return { python, versions: stdout.trim() };
  }
  throw new Error(
    'Found no Python with SciPy. Run `sudo apt-get install python3-scipy` or `pip install scipy`, ' +
      'or set PYTHON to one that has it.',
  );
}

function compare(python: string, { name, radius, grid }: (typeof WORKLOADS)[number]): Cells {
  const args = [name, ...grid.map(String)];
  const numpy: { medianMs: number; broadsideDbi: number } = JSON.parse(
    run(onOneCore([python, fromRoot('bench/numpy_baseline.py'), ...args]), PYTHON_ENV).stdout,
  );
  const design = designWith({ radius });
  const ours = [false, true].map((readsFields) => measurePattern({ design, grid, readsFields }, MANY_RUNS));
  for (const { answer } of ours)
    if (!(Math.abs(answer.broadsideDbi - numpy.broadsideDbi) <= TOLERANCE_DB))
      throw new Error(
        `${name} has ${answer.broadsideDbi} dBi at broadside, but ${numpy.broadsideDbi} in NumPy.`,
      );
  return [
    `\`${args.join(' ')}\``,
    milliseconds(numpy.medianMs),
    ...[ours[0].medianOfAllMs, ours[0].medianMs, ours[1].medianOfAllMs].flatMap((ms) => [
      milliseconds(ms),
      times(numpy.medianMs / ms),
    ]),
    `${numpy.broadsideDbi.toFixed(4)}, ${ours[0].answer.broadsideDbi.toFixed(4)}`,
  ];
}

export function baseline(): string {
  const { python, versions } = findPython();
  const results = table(
    [
      'Workload',
      'NumPy, ms',
      'cylpatch, ms',
      'Speed',
      'Runs 3 to 9, ms',
      'Speed',
      'With fields, ms',
      'Speed',
      'Broadside of each, dBi',
    ],
    WORKLOADS.map((workload) => compare(python, workload)),
  );
  return `${results}\n\nThe baseline ran on ${versions}.`;
}
