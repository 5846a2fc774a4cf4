import { DEGREE, wavenumberAt } from '../constants.ts';
import type { Design } from '../design.ts';
import { sumOf } from '../math/collections.ts';
import { magnitude } from '../math/complex.ts';
import { type Edges, NODES_PER_PANEL, nodesIn } from '../math/quadrature.ts';
import type { Table } from '../simd/table.ts';
import { type Family, repeatedRings } from './array-factor.ts';
import type { Extent } from './extent.ts';
import { type FamilyPair, MeanInterpolator, type SlowPanel } from './mean-interpolator.ts';
import { SURVEY_TOLERANCE } from './orders.ts';
import { RingSolver } from './ring-solver.ts';
import { NORTH, SOUTH } from './rings.ts';
import { alikeGroups } from './source.ts';

/*
 * A long array's field is Σ a(θ) E(θ, φ) over a few families of rings. Each column factor a has narrow lobes, but
 * is cheap. Each ring's field E needs the stack solved, but varies slowly. So the mean of |E|² round a ring is a sum
 * over pairs of families: a fast factor a* a, times a slow one, the mean of E* · E, which can be interpolated.
 */

/** The pairs grow as its square. Sequential rotation by quarters needs four. */
const MOST_FAMILIES = 4;

/** Half the length, times k0, below which the stack's own detail sets the steps in θ. */
const SHORTEST = 20;

/** The families of a design that is quicker to solve as a `LongArray`. */
export function longFamilies(design: Design, { axial }: Extent): Family[] | undefined {
  if (axial < SHORTEST) return undefined;
  const families = alikeGroups(design.elements).flatMap(repeatedRings);
  return families.length <= MOST_FAMILIES ? families : undefined;
}

/** It holds tables, so make it in `withTables`. */
export class LongArray {
  readonly solver: RingSolver;
  readonly interpolator: MeanInterpolator;
  private readonly pairs: readonly FamilyPair[];
  private readonly columnPowers: readonly number[];

  constructor(design: Design, families: readonly Family[]) {
    const rings = families.map(({ pattern }) => pattern.map((element) => ({ ...element, z: 0 })));
    this.solver = new RingSolver(design, SURVEY_TOLERANCE, rings);
    this.pairs = families.flatMap((_, a) => families.slice(a).map((_, i): FamilyPair => [a, a + i]));
    this.interpolator = new MeanInterpolator(families, this.pairs, wavenumberAt(design.frequencyHz));
    this.columnPowers = families.map(({ copies }) => sumOf(copies, ({ ratio }) => magnitude(ratio) ** 2));
  }

  /** Solves the stack at the nodes of each panel. */
  slowPanels(edges: readonly Edges[]): SlowPanel[] {
    const { solver, pairs } = this;
    const nodes = nodesIn(edges);
    const perNode = 4 * pairs.length;
    const factors = new Float64Array(nodes.length * perNode);
    for (let first = 0; first < nodes.length; first += solver.ringsAtOnce) {
      const batch = nodes.slice(first, first + solver.ringsAtOnce);
      const sines = batch.map((theta) => Math.sin(theta * DEGREE));
      solver.solve(batch);
      for (const [pair, [a, b]] of pairs.entries())
        storeMeans(factors.subarray(first * perNode + 4 * pair), perNode, solver.meanProduct(a, b), sines);
    }
    const size = NODES_PER_PANEL * perNode;
    return edges.map((panel, i) => ({ edges: panel, factors: factors.slice(i * size, (i + 1) * size) }));
  }

  /** Roughly, what a panel would integrate to if the rings added as powers. */
  powerApart({ edges: [from, to], factors }: SlowPanel): number {
    const middle = 4 * this.pairs.length * (NODES_PER_PANEL >> 1);
    const levels = this.pairs.map(([a, b], pair) =>
      a === b ? this.columnPowers[a] * (factors[middle + 4 * pair] + factors[middle + 4 * pair + 2]) : 0,
    );
    return (to - from) * sumOf(levels, (level) => level);
  }
}

function storeMeans(factors: Float64Array, perNode: number, means: Table, sines: readonly number[]): void {
  for (let lane = 0; lane < sines.length; lane++)
    for (let side = NORTH; side <= SOUTH; side++) {
      const { re, im } = means.get(0, side, lane);
      factors[lane * perNode + 2 * side] = re * sines[lane];
      factors[lane * perNode + 2 * side + 1] = im * sines[lane];
    }
}
