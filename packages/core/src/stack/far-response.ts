import { FREE_SPACE_IMPEDANCE, wavenumberAt } from '../constants.ts';
import type { Stack } from '../design.ts';
import { turned } from '../simd/functions.ts';
import {
  type BankedKernel,
  bankedKernel,
  type Cursor,
  compiledOnDemand,
  fixed,
  rows,
  shared,
} from '../simd/kernel.ts';
import { applied, inverse, scaled, times, transposed } from '../simd/matrix.ts';
import { Table } from '../simd/table.ts';
import { J, ONE, Term, ZERO } from '../simd/term.ts';
import { SCALED_K, ScaledBesselK } from '../special/bessel-k.ts';
import { CylinderRatios, OUTGOING, REGULAR } from '../special/cylinder-ratios.ts';
import { RADIAL, readRadial } from '../special/radial.ts';
import {
  carryOutward,
  FIELD_PAIR,
  ON_GROUND,
  reaction,
  readPair,
  shellWaves,
  wavesOf,
  writePair,
} from './fields.ts';
import { MEDIUM, Medium, type MediumTerms, readMedium, unmixed, type Wavenumbers } from './medium.ts';
import { type MediumKind, type Shells, shellsOf } from './shells.ts';

/*
 * By reciprocity, what a current radiates is set by the field that the ground's own two solutions have on
 * its face. So one sweep outward serves every face.
 */

/** Per order, a 2 × 2 matrix. */
export const MATRICES = rows(4);

/** On a wire thinner than this, times k0, mixing TM and TE waves at order 0 would lose digits as 1/radius. */
const THIN_WIRE = 1e-3;

function termsOf(constants: Cursor, kind: MediumKind, isUnmixed: boolean): MediumTerms {
  const terms = readMedium(constants, kind, true);
  return isUnmixed ? unmixed(terms) : terms;
}

const shellKernel = compiledOnDemand((kind: MediumKind, isOnGround: boolean, isUnmixed: boolean) =>
  bankedKernel(
    [MEDIUM, REGULAR, OUTGOING, FIELD_PAIR, FIELD_PAIR, MATRICES],
    (medium, regular, outgoing, below, above, links) => {
      const waves = shellWaves(termsOf(medium, kind, isUnmixed), regular, outgoing);
      const { fields, link } = carryOutward(isOnGround ? ON_GROUND : readPair(below), waves);
      writePair(above, fields);
      if (!isOnGround) links.write(link);
    },
  ),
);

/** Steps up from order to order: the outgoing ratio p, the weight jⁿ⁺¹/Hn of (21) and (22), n, and k. */
const OUTSIDE_STATE = fixed(4);

const leaveKernel = compiledOnDemand((isUnmixed: boolean) =>
  bankedKernel([MEDIUM, OUTSIDE_STATE, FIELD_PAIR, MATRICES], (constants, state, surface, toFarField) => {
    const medium = termsOf(constants, 'air', isUnmixed);
    const { kz, kSquared, curvature } = medium;
    const [p, weight, n, k] = state.read();
    const m = n.real().times(curvature[0]);
    const amplitudes = inverse(reaction(readPair(surface), wavesOf(medium, -1, m, p)));
    // Eθ follows −Ez, and Eφ follows Hz.
    toFarField.write(
      scaled(times([ONE.times(-1), ZERO, J.times(kz).times(-1), kSquared], amplitudes), weight),
    );
    const nextP = m.times(-2).minus(kSquared.times(p)).inverse();
    state.write([nextP, weight.times(nextP.times(J.times(k.real()).times(-1))), n.real().plus(ONE)]);
  }),
);

const farKernels = compiledOnDemand(() => ({
  seed: bankedKernel([shared(fixed(1)), RADIAL, SCALED_K, OUTSIDE_STATE], (volts, radial, besselK, state) => {
    const [[k0, k1], terms] = [besselK.read(), readRadial(radial)];
    const k = terms.k.real();
    const x = k.times(terms.twoOverRadius[0].inverse()).times(2);
    // What the scaling of K0 leaves out of the weight: √(2jx/π) exp(jx).
    const scaling = new Term(1, 1).times(x.times(1 / Math.PI).sqrt()).times(turned(x));
    const weight = scaling.times(volts.read()[0].real().times(k.inverse())).times(k0.inverse());
    state.write([J.times(k1).times(k0.times(k).inverse()), weight, ZERO, k]);
  }),
  descend: bankedKernel([MATRICES, MATRICES], (toFarField, links) =>
    toFarField.write(times(toFarField.read(), links.read())),
  ),
  meetFace: bankedKernel([MATRICES, FIELD_PAIR, MATRICES], (toFarField, fields, response) =>
    response.write(times(toFarField.read(), transposed(readPair(fields).e))),
  ),
}));

/** Per order, the harmonics of (Eθ, Eφ) from a magnetic sheet −q, which is how a probe radiates: see probe.ts. */
export const PROBE_RESPONSE = rows(2);

const probeKernel = compiledOnDemand(() =>
  bankedKernel(
    [MEDIUM, fixed(1), MATRICES, FIELD_PAIR, PROBE_RESPONSE],
    (medium, order, toFarField, fields, response) => {
      const { kz, curvature } = readMedium(medium, 'air', true);
      const n = order.read()[0].real();
      const sheet = [kz.times(-1), n.times(curvature[1])];
      response.write(applied(toFarField.read(), applied(transposed(readPair(fields).k), sheet)));
      order.write([n.plus(ONE)]);
    },
  ),
);

/** The kernels for the orders `first` to `last`. */
interface Pass {
  readonly first: number;
  readonly last: number;
  readonly cross: readonly BankedKernel[];
  readonly leave: BankedKernel;
}

function passesFor({ shells }: Shells): Pass[] {
  const pass = (first: number, last: number): Pass => ({
    first,
    last,
    cross: shells.map(({ kind }, level) => shellKernel(kind, level === 0, last === 0)),
    leave: leaveKernel(last === 0),
  });
  return shells[0].inner < THIN_WIRE ? [pass(0, 0), pass(1, Infinity)] : [pass(0, Infinity)];
}

interface Level {
  readonly medium: Medium;
  /** On the shell's outer face. */
  readonly fields: Table;
  readonly links: Table;
  readonly response?: Table;
  probeResponse?: Table;
}

/** The matrices that take a spectrum (Fz, Fφ) to the harmonics of (Eθ, Eφ), for n ≥ 0 and θ ≤ 90°. */
export class FarResponse {
  private readonly stack: Shells;
  private readonly levels: readonly Level[];
  private readonly passes: readonly Pass[];
  private readonly lowestLevel: number;
  private readonly volts = new Table(1);
  private readonly ratios: CylinderRatios;
  private readonly toFarField: Table;
  private readonly outside: Medium;
  private readonly besselK: ScaledBesselK;
  private readonly outsideState: Table;
  private readonly probeOrder: Table;
  private readonly kernels = farKernels();
  private readonly rowCount: number;

  constructor(stack: Stack, faces: readonly number[], highestOrder: number, mostBanks: number) {
    this.rowCount = (highestOrder + 1) * mostBanks;
    this.stack = shellsOf(stack, Math.max(...faces));
    const table = (width: number): Table => new Table(width, this.rowCount);
    const wanted = new Set(faces.map((face) => this.stack.levels[face] - 1));
    const passing = table(FIELD_PAIR.width);
    this.passes = passesFor(this.stack);
    this.lowestLevel = Math.min(...wanted);
    this.levels = this.stack.shells.map((shell, level) => ({
      medium: new Medium(shell, mostBanks),
      fields: wanted.has(level) ? table(FIELD_PAIR.width) : passing,
      links: table(MATRICES.width),
      response: wanted.has(level) ? table(MATRICES.width) : undefined,
    }));
    this.volts.setBothLanes(
      0,
      0,
      (FREE_SPACE_IMPEDANCE * wavenumberAt(stack.frequencyHz)) / (4 * Math.PI * this.stack.outside.inner),
    );
    this.ratios = new CylinderRatios(highestOrder, mostBanks);
    this.outside = new Medium(this.stack.outside, mostBanks);
    this.besselK = new ScaledBesselK(mostBanks);
    this.outsideState = new Table(OUTSIDE_STATE.width, mostBanks);
    this.probeOrder = new Table(1, mostBanks);
    this.toFarField = table(MATRICES.width);
  }

  /** Where `solve` leaves the matrices of a face. */
  on(face: number): Table {
    const response = this.levels[this.stack.levels[face] - 1]?.response;
    if (!response) throw new Error(`The response was not prepared for face ${face}.`);
    return response;
  }

  /** Where `solve` will, from now on, leave the response to a probe up to a face. */
  ofProbeOn(face: number): Table {
    const level = this.levels[this.stack.levels[face] - 1];
    level.probeResponse ??= new Table(PROBE_RESPONSE.width, this.rowCount);
    return level.probeResponse;
  }

  solve(wavenumbers: Wavenumbers, top: number): void {
    const { levels } = this;
    const { banks } = wavenumbers;
    for (let level = 0; level < levels.length; level++) {
      const { medium } = levels[level];
      medium.load(wavenumbers);
      this.ratios.compute(medium.radial, top);
      this.cross(level, top, banks);
    }
    this.outside.load(wavenumbers);
    this.leave(top, banks);
    for (let level = levels.length - 1; level >= this.lowestLevel; level--) this.descend(level, top, banks);
  }

  private cross(level: number, top: number, banks: number): void {
    const { medium, fields, links } = this.levels[level];
    const below = this.levels[Math.max(0, level - 1)].fields;
    const { regular, outgoing } = this.ratios;
    for (let i = 0; i < this.passes.length; i++) {
      const { first, last, cross } = this.passes[i];
      const row = first * banks;
      cross[level](
        Math.min(top, last) + 1 - first,
        banks,
        medium.table.start,
        regular.at(row),
        outgoing.at(row),
        below.at(row),
        fields.at(row),
        links.at(row),
      );
    }
  }

  private leave(top: number, banks: number): void {
    const { outside, besselK, outsideState, toFarField } = this;
    const surface = this.levels[this.levels.length - 1].fields;
    besselK.compute(outside.radial);
    this.kernels.seed(
      1,
      banks,
      this.volts.start,
      outside.radial.table.start,
      besselK.values.start,
      outsideState.start,
    );
    for (const { first, last, leave } of this.passes)
      leave(
        Math.min(top, last) + 1 - first,
        banks,
        outside.table.start,
        outsideState.start,
        surface.at(first * banks),
        toFarField.at(first * banks),
      );
  }

  /** Serves the outer face of a shell, and takes the way to the far field down through it. */
  private descend(level: number, top: number, banks: number): void {
    const { kernels, toFarField } = this;
    const { fields, links, response, probeResponse } = this.levels[level];
    if (response) kernels.meetFace(top + 1, banks, toFarField.start, fields.start, response.start);
    if (probeResponse) this.meetProbe(this.levels[level], probeResponse, top, banks);
    if (level > this.lowestLevel) kernels.descend(top + 1, banks, toFarField.start, links.start);
  }

  private meetProbe({ medium, fields }: Level, response: Table, top: number, banks: number): void {
    const { probeOrder, toFarField } = this;
    probeOrder.clear(banks);
    probeKernel()(
      top + 1,
      banks,
      medium.table.start,
      probeOrder.start,
      toFarField.start,
      fields.start,
      response.start,
    );
  }
}
