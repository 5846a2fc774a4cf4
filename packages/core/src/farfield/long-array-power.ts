import { DEGREE } from '../constants.ts';
import { sumOf } from '../math/collections.ts';
import { TAIL_WEIGHTS, weightsAt } from '../math/panel-polynomial.ts';
import {
  type Edges,
  type Integral,
  type Measured,
  NODES_PER_PANEL,
  nodesIn,
  type Panel,
  panelOf,
  type QuadratureOptions,
  refine,
} from '../math/quadrature.ts';
import type { LongArray } from './long-array.ts';
import { foldToNorth } from './mirror-pairs.ts';

/* The slow factors are solved at a panel's nodes alone, and interpolated to finer pieces that follow the fast ones. */

/** The phase, in radians, that an end of the array may turn through across a piece. The rule then errs by 1e-7. */
const PHASE_PER_PIECE = 9;

interface SlowPanel extends Measured {
  /** Node by node, each times sin θ. */
  readonly slow: Float64Array;
  readonly pieces: readonly Panel[];
}

/** Σ fast × slow over some of one angle's terms, with the slow factors weighted over the nodes. */
function termSum(
  slow: Float64Array,
  weights: Float64Array,
  fast: Float64Array,
  from: number,
  first: number,
  end: number,
): number {
  const count = slow.length / NODES_PER_PANEL;
  let sum = 0;
  for (let term = first; term < end; term++) {
    const factor = fast[from + term];
    if (factor === 0) continue;
    let value = 0;
    for (let node = 0; node < NODES_PER_PANEL; node++) value += weights[node] * slow[node * count + term];
    sum += factor * value;
  }
  return sum;
}

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** The integral of ring intensity × sin θ over 0° to 90°, and that intensity at any θ with no more solving. */
export class LongArrayIntegral {
  readonly integral: Integral;
  private readonly array: LongArray;
  private readonly axialExtent: number;
  private readonly panels: readonly SlowPanel[];
  private readonly weights = new Float64Array(NODES_PER_PANEL);

  constructor(array: LongArray, axialExtent: number, breaks: readonly number[], options: QuadratureOptions) {
    this.array = array;
    this.axialExtent = axialExtent;
    const integral = refine((edges) => this.measure(edges), breaks, options);
    this.panels = integral.panels;
    this.integral = { ...integral, panels: integral.panels.flatMap(({ pieces }) => pieces) };
  }

  /** The mean of |E|² round each ring, in either hemisphere. */
  meansAt(thetaDeg: readonly number[]): Estimate[] {
    const { termCount } = this.array;
    const northDeg = thetaDeg.map(foldToNorth);
    const fast = this.array.fastFactors(northDeg);
    return northDeg.map((theta, i) => {
      const { from, to, slow } = this.panels.find((panel) => theta <= panel.to) ?? this.panels[0];
      const first = thetaDeg[i] > 90 ? termCount / 2 : 0;
      const meanBy = (weights: Float64Array): number =>
        termSum(slow, weights, fast, i * termCount, first, first + termCount / 2) / Math.sin(theta * DEGREE);
      weightsAt((2 * theta - from - to) / (to - from), this.weights);
      return {
        value: meanBy(this.weights),
        error: Math.abs(meanBy(TAIL_WEIGHTS[0])) + Math.abs(meanBy(TAIL_WEIGHTS[1])),
      };
    });
  }

  private measure(edges: readonly Edges[]): SlowPanel[] {
    const { termCount } = this.array;
    const nodes = nodesIn(edges);
    const slow = this.array.slowFactors(nodes);
    for (let i = 0; i < slow.length; i++) slow[i] *= Math.sin(nodes[Math.floor(i / termCount)] * DEGREE);
    const size = NODES_PER_PANEL * termCount;
    return edges.map((panel, i) => this.inPieces(panel, slow.slice(i * size, (i + 1) * size)));
  }

  private inPieces([from, to]: Edges, slow: Float64Array): SlowPanel {
    const { array, weights } = this;
    const { termCount } = array;
    const count = Math.ceil(
      (this.axialExtent * Math.sin(to * DEGREE) * (to - from) * DEGREE) / PHASE_PER_PIECE,
    );
    const edges = Array.from(
      { length: count },
      (_, i): Edges => [from + ((to - from) * i) / count, from + ((to - from) * (i + 1)) / count],
    );
    const points = nodesIn(edges);
    const fast = array.fastFactors(points);
    const values = new Float64Array(points.length);
    let tails = 0;
    for (let i = 0; i < points.length; i++) {
      weightsAt((2 * points[i] - from - to) / (to - from), weights);
      values[i] = termSum(slow, weights, fast, i * termCount, 0, termCount);
      for (const tail of TAIL_WEIGHTS)
        tails += Math.abs(termSum(slow, tail, fast, i * termCount, 0, termCount));
    }
    const error = ((to - from) * tails) / points.length;
    const pieces = edges.map((piece, i) => ({ ...panelOf(piece, points, values, i), error: error / count }));
    return { from, to, value: sumOf(pieces, ({ value }) => value), error, slow, pieces };
  }
}
