import { wavenumberAt } from '../constants.ts';
import type { Stack } from '../design.ts';
import { type Complex, complex, multiply, scale, sqrt, subtract } from '../math/complex.ts';
import { compiledOnDemand, fixed, kernel, rows } from '../simd/kernel.ts';
import { applied, inverse, times, transposed } from '../simd/matrix.ts';
import { Table } from '../simd/table.ts';
import { CylinderRatios, OUTGOING, REGULAR } from '../special/cylinder-ratios.ts';
import {
  carryInward,
  carryOutward,
  FIELD_PAIR,
  reaction,
  readPair,
  shellWaves,
  writePair,
} from './fields.ts';
import { groundPair } from './ground.ts';
import { type AxialWavenumber, MEDIUM, Medium, readMedium, Wavenumbers } from './medium.ts';
import { type MediumKind, shellsOf } from './shells.ts';

/**
 * The field on a face per sheet of current on it, over η0, at the wave vector q = (kz, −n/ρ)/k0. An electric sheet
 * makes K jump. A magnetic sheet just below it makes E jump, here by a multiple of q.
 */
export interface FaceSample {
  /** E per electric sheet: a symmetric matrix. */
  readonly zz: Complex;
  readonly zPhi: Complex;
  readonly phiPhi: Complex;
  /** Ez and Eφ per magnetic sheet q. */
  readonly zMagnetic: Complex;
  readonly phiMagnetic: Complex;
  /** q·K per magnetic sheet q. */
  readonly magnetic: Complex;
}

const SAMPLES = rows(6);

/** The largest wavenumber, over k0, of a wave that the stack can guide. Very lossy layers guide none. */
export function largestIndex({ layers }: Stack): number {
  const indices = layers
    .filter(({ thickness }) => thickness > 0)
    .map(({ epsR, muR }) => sqrt(multiply(epsR, muR)));
  return Math.max(1, ...indices.filter(({ re, im }) => Math.abs(im) < re / 3).map(({ re }) => re));
}

/** From this order up nothing is guided, so the response is smooth in n and Debye's expansion holds. */
export const firstSmoothOrder = (stack: Stack, face: number): number =>
  Math.ceil(1.5 * largestIndex(stack) * shellsOf(stack, face).outside.inner) + 20;

const crossKernel = compiledOnDemand((kind: MediumKind, isOutward: boolean) =>
  kernel([MEDIUM, REGULAR, OUTGOING, FIELD_PAIR], (medium, regular, outgoing, fields) => {
    const waves = shellWaves(readMedium(medium, kind, false), regular, outgoing);
    writePair(
      fields,
      isOutward ? carryOutward(readPair(fields), waves).fields : carryInward(readPair(fields), waves),
    );
  }),
);

const faceKernels = compiledOnDemand(() => ({
  copy: kernel([fixed(FIELD_PAIR.width), FIELD_PAIR], (from, to) => to.write(from.read())),
  leave: kernel([MEDIUM, REGULAR, OUTGOING, FIELD_PAIR], (medium, regular, outgoing, fields) =>
    writePair(fields, shellWaves(readMedium(medium, 'air', false), regular, outgoing).outgoing[0]),
  ),
  meet: kernel(
    [MEDIUM, REGULAR, FIELD_PAIR, FIELD_PAIR, SAMPLES],
    (medium, regular, lower, upper, samples) => {
      const { kz, curvature } = readMedium(medium, 'air', false);
      const q = [kz, regular.read()[2].real().times(curvature[1]).times(-1)];
      const [below, above] = [readPair(lower), readPair(upper)];
      const amplitudes = inverse(reaction(below, above));
      const [zz, zPhi, , phiPhi] = times(above.e, times(amplitudes, transposed(below.e)));
      const perMagnetic = applied(amplitudes, applied(transposed(below.k), q));
      const k = applied(above.k, perMagnetic);
      samples.write([
        zz,
        zPhi,
        phiPhi,
        ...applied(above.e, perMagnetic),
        q[0].times(k[0]).plus(q[1].times(k[1])),
      ]);
    },
  ),
}));

/**
 * Carries the ground's two solutions outward, and the two outgoing waves inward, to meet on one face. Its rows are
 * the orders 0 to `top`, then `highOrders`. It holds tables, so make it in `withTables`.
 */
export class FaceResponse {
  /** The shells below the face, from the ground. */
  private readonly outward: readonly Medium[];
  /** Those above it, from the outermost. */
  private readonly inward: readonly Medium[];
  private readonly outside: Medium;
  private readonly k0: number;
  private readonly top: number;
  private readonly highOrders: readonly number[];
  private readonly rowCount: number;
  private readonly ratios: CylinderRatios;
  private readonly below: Table;
  private readonly above: Table;
  private readonly samples: Table;
  private readonly ground: Table;
  private readonly wavenumbers = new Wavenumbers();

  constructor(stack: Stack, face: number, top: number, highOrders: readonly number[]) {
    const { shells, levels, outside } = shellsOf(stack, face);
    const media = shells.map((shell) => new Medium(shell));
    this.outward = media.slice(0, levels[face]);
    this.inward = media.slice(levels[face]).reverse();
    this.outside = new Medium(outside);
    this.k0 = wavenumberAt(stack.frequencyHz);
    this.top = top;
    this.highOrders = highOrders;
    this.rowCount = top + 1 + highOrders.length;
    this.ratios = new CylinderRatios(this.rowCount);
    this.below = new Table(FIELD_PAIR.width, this.rowCount);
    this.above = new Table(FIELD_PAIR.width, this.rowCount);
    this.samples = new Table(SAMPLES.width, this.rowCount);
    this.ground = groundPair(stack);
  }

  /** Takes two values of kz in rad/m, one for each lane, in the first quadrant or on the real axis. */
  solve(kz: readonly Complex[]): void {
    const { rowCount, below, above } = this;
    const { copy, leave, meet } = faceKernels();
    this.wavenumbers.set(
      kz.map((value): AxialWavenumber => {
        const scaled = scale(value, 1 / this.k0);
        return { kz: scaled, airKSquared: subtract(complex(1), multiply(scaled, scaled)) };
      }),
    );
    let waves = this.enter(this.outside);
    leave(rowCount, ...waves, above.start);
    for (const medium of this.inward) {
      waves = this.enter(medium);
      crossKernel(medium.shell.kind, false)(rowCount, ...waves, above.start);
    }
    copy(rowCount, this.ground.start, below.start);
    for (const medium of this.outward) {
      waves = this.enter(medium);
      crossKernel(medium.shell.kind, true)(rowCount, ...waves, below.start);
    }
    meet(rowCount, waves[0], waves[1], below.start, above.start, this.samples.start);
  }

  sample(row: number, lane: number): FaceSample {
    const cell = (column: number): Complex => this.samples.get(row, column, lane);
    return {
      zz: cell(0),
      zPhi: cell(1),
      phiPhi: cell(2),
      zMagnetic: cell(3),
      phiMagnetic: cell(4),
      magnetic: cell(5),
    };
  }

  /** Gives the addresses of the medium and of its two tables of ratios. */
  private enter(medium: Medium): number[] {
    const { ratios, top } = this;
    const { radial, shell } = medium;
    medium.load(this.wavenumbers);
    ratios.compute(radial, top);
    ratios.computeHigh(radial, shell.inner, shell.thickness, this.highOrders, top + 1);
    return [medium.table.start, ratios.regular.start, ratios.outgoing.start];
  }
}
