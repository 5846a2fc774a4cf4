import { exponential, ifLess, logarithm, principalRoot } from '../simd/functions.ts';
import { bankedKernel, compiledOnDemand, fixed, rows, shared } from '../simd/kernel.ts';
import { cellsOf, Table, tableOf } from '../simd/table.ts';
import { ONE, Term } from '../simd/term.ts';
import { RADIAL, type Radial, readRadial } from './radial.ts';

/* K0 and K1 seed every cylinder function, as H⁽²⁾n(x) = (2/π) jⁿ⁺¹ Kn(jx). */

/** √(2w/π) exp(w) times K0(w) and K1(w), which tend to 1: on the inner face, then on the outer. */
export const SCALED_K = fixed(4);

const EULER_GAMMA = 0.5772156649015329;
const LARGEST_FOR_SERIES = 2;
const SERIES_LENGTH = 14;

/** On each face, four series in w²/4: K0 = A L + B, and w K1 = C − D L, with L = −ln(w/2) − γ. */
const SERIES = fixed(8);

/** DLMF 10.31.2 and its derivative: per power, highest first, its coefficients in A, B, C and D. */
function seriesCoefficients(): number[][] {
  const powers: number[][] = [];
  for (let i = 0, term = 1, harmonic = 0; i < SERIES_LENGTH; i++, term /= i * i, harmonic += 1 / i)
    powers.unshift([term, term * harmonic, term * (1 - 2 * i * harmonic), 2 * i * term]);
  return powers;
}

const seriesKernels = compiledOnDemand(() => ({
  sum: bankedKernel([shared(rows(4)), RADIAL, SERIES], (coefficients, radial, sums) => {
    const [terms, { kSquared, twoOverRadius }] = [coefficients.read(), readRadial(radial)];
    const quarters = twoOverRadius.map((factor) => kSquared.times(factor.times(factor).inverse()).times(-1));
    sums.write(sums.read().map((sum, i) => sum.times(quarters[i >> 2]).plus(terms[i % 4].real())));
  }),
  replaceSmall: bankedKernel([RADIAL, SERIES, SCALED_K], (radial, sums, values) => {
    const [series, others] = [sums.read(), values.read()];
    values.write(
      readRadial(radial).halfInverses.flatMap((halfInverse, face) => {
        const [a, b, c, d] = series.slice(4 * face);
        const w = halfInverse.times(2).inverse();
        const log = logarithm(w.times(1 / 2))
          .plus(new Term(EULER_GAMMA))
          .times(-1);
        const factor = exponential(w).times(principalRoot(w.times(2 / Math.PI)));
        return [a.times(log).plus(b), c.minus(d.times(log)).times(halfInverse.times(2))].map((value, order) =>
          ifLess(
            w.squaredMagnitude(),
            new Term(LARGEST_FOR_SERIES ** 2),
            value.times(factor),
            others[2 * face + order],
          ),
        );
      }),
    );
  }),
}));

const NODE_STEP = 0.22;
const NODE_COUNT = 29;

/** Per node: u², and its weight. */
const trapezoidNodes = (): number[][] =>
  Array.from({ length: NODE_COUNT }, (_, i) => {
    const square = (i * NODE_STEP) ** 2;
    return [square, ((i === 0 ? 1 : 2) * NODE_STEP * Math.exp(-square)) / Math.sqrt(Math.PI)];
  });

/** DLMF 10.32.8 as ∫ exp(−u²) u^2ν (1 + u²/2w)^(ν − ½) du, on which the trapezoid rule is exact to rounding. */
const quadratureKernel = compiledOnDemand(() =>
  bankedKernel([shared(rows(2)), RADIAL, SCALED_K], (nodes, radial, sums) => {
    const [square, weight] = nodes.read().map((value) => value.real());
    sums.add(
      readRadial(radial).halfInverses.flatMap((halfInverse) => {
        const root = principalRoot(ONE.plus(square.times(halfInverse)));
        return [root.inverse().times(weight), root.times(weight.times(square).times(2))];
      }),
    );
  }),
);

const SMALLEST_FOR_ASYMPTOTE = 20;
const ASYMPTOTE_LENGTH = 24;

/** DLMF 10.40.2: per power of 1/2w, highest first, its coefficients in K0 and in K1. */
function asymptoteCoefficients(): number[][] {
  const powers: number[][] = [];
  for (let i = 0, term = 1; i < ASYMPTOTE_LENGTH; i++, term *= -((2 * i - 1) ** 2) / (4 * i))
    powers.unshift([term, (term * (1 + 2 * i)) / (1 - 2 * i)]);
  return powers;
}

/** It needs no root, so it is far quicker than the quadrature. */
const asymptoteKernel = compiledOnDemand(() =>
  bankedKernel([shared(rows(2)), RADIAL, SCALED_K], (coefficients, radial, sums) => {
    const [terms, { halfInverses }] = [coefficients.read(), readRadial(radial)];
    sums.write(sums.read().map((sum, i) => sum.times(halfInverses[i >> 1]).plus(terms[i % 2].real())));
  }),
);

const constantCells = compiledOnDemand(() => ({
  series: cellsOf(seriesCoefficients()),
  nodes: cellsOf(trapezoidNodes()),
  asymptote: cellsOf(asymptoteCoefficients()),
}));

/** It holds tables, so make it in `withTables`. */
export class ScaledBesselK {
  readonly values: Table;
  private readonly sums: Table;
  private readonly series = tableOf(constantCells().series);
  private readonly nodes = tableOf(constantCells().nodes);
  private readonly asymptote = tableOf(constantCells().asymptote);
  private readonly expand = asymptoteKernel();
  private readonly integrate = quadratureKernel();

  constructor(mostBanks = 1) {
    this.values = new Table(SCALED_K.width, mostBanks);
    this.sums = new Table(SERIES.width, mostBanks);
  }

  compute({ table, banks, smallest }: Radial): void {
    const { values, sums } = this;
    values.clear(banks);
    if (smallest >= SMALLEST_FOR_ASYMPTOTE)
      this.expand(ASYMPTOTE_LENGTH, banks, this.asymptote.start, table.start, values.start);
    else this.integrate(NODE_COUNT, banks, this.nodes.start, table.start, values.start);
    if (smallest > LARGEST_FOR_SERIES) return;
    const { sum, replaceSmall } = seriesKernels();
    sums.clear(banks);
    sum(SERIES_LENGTH, banks, this.series.start, table.start, sums.start);
    replaceSmall(1, banks, table.start, sums.start, values.start);
  }
}
