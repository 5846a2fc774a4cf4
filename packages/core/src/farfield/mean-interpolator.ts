import { type Edges, NODES, NODES_PER_PANEL, nodesIn } from '../math/quadrature.ts';
import { absolute, barycentricShare } from '../simd/functions.ts';
import { bankedKernel, compiledOnDemand, fixed, rows, shared } from '../simd/kernel.ts';
import { LANE_LIST, LANE_LISTS, LaneLists } from '../simd/lane-list.ts';
import { cellsOf, LANES, Table, tableOf } from '../simd/table.ts';
import { J } from '../simd/term.ts';
import type { Family } from './array-factor.ts';
import { columnFactor } from './column-factor.ts';
import { AXIAL_PAIR, type AxialFactor } from './product-sum.ts';
import { RingAngles } from './ring-angles.ts';

/** Two families, the first not after the second. */
export type FamilyPair = readonly [number, number];

/** The slow factors of long-array.ts, times sin θ, at the nodes of one panel. */
export interface SlowPanel {
  readonly edges: Edges;
  /** By node, then pair, then hemisphere: a real and an imaginary part. */
  readonly factors: Float64Array;
}

/** At each angle, the mean of |E|² round the ring and round its mirror image, times sin θ. */
export interface Means {
  readonly north: Float64Array;
  readonly south: Float64Array;
  /** Of the two together. */
  readonly error: Float64Array;
}

const BANKS_AT_ONCE = 64;

/** Per node: its weight in the barycentric formula, and in the two highest Chebyshev coefficients, whose mean size stands for the error. */
const NODE_WEIGHTS = shared(rows(3));

const nodeWeights = compiledOnDemand(() =>
  cellsOf(
    NODES.map((node) => {
      const weight = NODES.reduce((product, other) => product / (node - other || 1), 1);
      return [weight, weight / 2 ** (NODES.length - 2), (weight * node) / 2 ** (NODES.length - 3)];
    }),
  ),
);

/** The formula's numerator, the two coefficients, and its denominator. North is the real part, and south the imaginary. */
const SUMS = fixed(4);

const interpolationKernels = compiledOnDemand((pairCount: number) => ({
  addNodes: bankedKernel(
    [
      NODE_WEIGHTS,
      shared(rows(1 + 2 * pairCount)),
      LANE_LIST,
      SUMS,
      ...new Array(pairCount).fill(AXIAL_PAIR),
    ],
    (weights, nodes, angles, sums, ...fast) => {
      const [[weight, ...tails], [nodeDeg, ...slow]] = [
        weights.read().map((value) => value.real()),
        nodes.read(),
      ];
      const [north, south] = [0, 1].map((side) =>
        fast
          .map((factors, pair) =>
            factors
              .read()
              [side].times(slow[2 * pair + side])
              .real(),
          )
          .reduce((a, b) => a.plus(b)),
      );
      const share = barycentricShare(weight, angles.read()[0], nodeDeg);
      sums.add([...[share, ...tails].map((factor) => north.plus(J.times(south)).times(factor)), share]);
    },
  ),
  finish: bankedKernel([SUMS, LANE_LISTS], (sums, means) => {
    const [sum, highest, next, shares] = sums.read();
    const mean = sum.times(shares.real().inverse());
    const parts = [highest, highest.imaginary(), next, next.imaginary()].map((part) => absolute(part));
    for (const [i, value] of [
      mean,
      mean.imaginary(),
      parts.reduce((a, b) => a.plus(b)).times(1 / 2),
    ].entries())
      means.write([value], i);
  }),
}));

/** The pair (b, a) is the conjugate of (a, b), so the two add to twice the real part. */
const fastKernel = compiledOnDemand((count: number) =>
  bankedKernel([AXIAL_PAIR, AXIAL_PAIR, AXIAL_PAIR], (a, b, product) =>
    product.write(a.read().map((value, side) => value.conjugate().times(b.read()[side]).times(count))),
  ),
);

/** Multiplies exact fast factors by slow ones from the polynomial through a panel's nodes. Make it in `withTables`. */
export class MeanInterpolator {
  private readonly pairs: readonly FamilyPair[];
  private readonly angles: RingAngles;
  private readonly columns: readonly { evaluate: AxialFactor; values: Table }[];
  private readonly fast: readonly Table[];
  private readonly nodes: Table;
  private readonly weights = tableOf(nodeWeights());
  private readonly sums = new Table(SUMS.width, BANKS_AT_ONCE);
  private readonly means = new LaneLists(3, BANKS_AT_ONCE);

  constructor(families: readonly Family[], pairs: readonly FamilyPair[], k0: number) {
    const table = (): Table => new Table(AXIAL_PAIR.width, BANKS_AT_ONCE);
    this.pairs = pairs;
    this.angles = new RingAngles(k0, BANKS_AT_ONCE);
    this.columns = families.map(({ copies }) => ({
      evaluate: columnFactor(copies, BANKS_AT_ONCE),
      values: table(),
    }));
    this.fast = pairs.map(table);
    this.nodes = new Table(1 + 2 * pairs.length, NODES_PER_PANEL);
  }

  /** Takes angles within the panel. */
  meansIn(panel: SlowPanel, northDeg: readonly number[]): Means {
    const lists = [0, 1, 2].map(() => new Float64Array(northDeg.length));
    this.load(panel);
    for (let first = 0; first < northDeg.length; first += LANES * BANKS_AT_ONCE) {
      const batch = northDeg.slice(first, first + LANES * BANKS_AT_ONCE);
      this.interpolate(batch);
      for (const [i, list] of lists.entries()) list.set(this.means.turn(i).subarray(0, batch.length), first);
    }
    const [north, south, error] = lists;
    return { north, south, error };
  }

  private load({ edges, factors }: SlowPanel): void {
    const { nodes } = this;
    let at = 0;
    for (const [node, thetaDeg] of nodesIn([edges]).entries()) {
      nodes.setBothLanes(node, 0, thetaDeg);
      for (let column = 1; column < nodes.width; column++)
        nodes.setBothLanes(node, column, factors[at++], factors[at++]);
    }
  }

  private interpolate(northDeg: readonly number[]): void {
    const { angles, columns, fast, sums, means } = this;
    const { addNodes, finish } = interpolationKernels(fast.length);
    const banks = angles.set(northDeg);
    for (const { evaluate, values } of columns) evaluate(angles.kz, values);
    for (const [pair, [a, b]] of this.pairs.entries())
      fastKernel(a === b ? 1 : 2)(
        1,
        banks,
        columns[a].values.start,
        columns[b].values.start,
        fast[pair].start,
      );
    sums.clear(banks);
    addNodes(
      NODES_PER_PANEL,
      banks,
      this.weights.start,
      this.nodes.start,
      angles.thetaDeg.start,
      sums.start,
      ...fast.map(({ start }) => start),
    );
    means.banks = banks;
    finish(1, banks, sums.start, means.at(0));
  }
}
