import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { ImpedanceSummary } from 'cylpatch';
import { type ImpedanceJob, type PatternAnswer, type PatternJob, RUNS } from './probes/jobs.js';

export const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const COMMAND = fromRoot('dist/cli.js');

/** The last core that this process may use, where there is a taskset to ask. */
export const CORE = spawnSync('taskset', ['-cp', String(process.pid)], { encoding: 'utf8' }).stdout?.match(
  /(\d+)\s*$/,
)?.[1];

export const onOneCore = (command: readonly string[]): readonly string[] =>
  CORE === undefined ? command : ['taskset', '-c', CORE, ...command];

/** Runs a program to its end, and throws with its last words if it fails. */
export function run(
  [program, ...args]: readonly string[],
  env = process.env,
): { ms: number; stdout: string } {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', env });
  if (status !== 0) throw new Error(`A measured program failed: ${error?.message ?? stderr.slice(-1000)}`);
  return { ms: performance.now() - start, stdout };
}

export interface Timing<Answer> {
  readonly firstMs: number;
  /** From the first nine runs, and from all of them. */
  readonly medianMs: number;
  readonly medianOfAllMs: number;
  readonly answer: Answer;
}

export interface Measurement<Answer> extends Timing<Answer> {
  /** With the library loaded, before any job. */
  readonly idleMb: number;
  /** By the end of the first run. */
  readonly peakMb: number;
}

const measure = <Answer>(request: object): Measurement<Answer> =>
  JSON.parse(
    run(onOneCore([process.execPath, fromRoot('bench/probes/run-job.js'), JSON.stringify(request)])).stdout,
  );

export const measurePattern = (pattern: PatternJob, runs = RUNS): Measurement<PatternAnswer> =>
  measure({ pattern, runs });

export const measureImpedance = (impedance: ImpedanceJob, runs: number): Measurement<ImpedanceSummary> =>
  measure({ impedance, runs });

/** Runs the built server on loopback for as long as `use` takes. */
export async function withServer<T>(args: readonly string[], use: (url: string) => Promise<T>): Promise<T> {
  const server = spawn(process.execPath, [COMMAND, 'serve', ...args, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const url = String(greeting).match(/http:\S+/)?.[0];
    if (url === undefined) throw new Error('The server did not start. Run `npm run build` first.');
    return await use(url);
  } finally {
    server.kill();
  }
}
