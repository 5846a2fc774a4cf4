import { DEGREE } from '../constants.ts';
import { sumOf } from '../math/collections.ts';
import {
  type Edges,
  edgesBetween,
  type Integral,
  type Measured,
  nodesIn,
  type Panel,
  panelOf,
  type QuadratureOptions,
  refine,
} from '../math/quadrature.ts';
import type { LongArray } from './long-array.ts';
import type { SlowPanel } from './mean-interpolator.ts';

/** The phase, in radians, that an end of the array may turn through across a piece. The rule then errs by 1e-7. */
const PHASE_PER_PIECE = 9;

/** Families that cancel to less than this share of their power leave too few digits in the sum over pairs. */
const DEEPEST_CANCELLATION = 1e-6;

/** Narrower panels are too many to keep, and hold few angles of a scan. */
const NARROWEST_KEPT_DEG = 0.1;

/** A panel of the slow factors, integrated in pieces that follow the fast ones. */
interface PiecedPanel extends Measured {
  readonly slow?: SlowPanel;
  readonly pieces: readonly Panel[];
}

/** Bounds on the mean of |E|² round a ring and round its mirror image. */
export interface MeanBounds {
  /** The greater of the two is at least this. */
  readonly low: number;
  readonly northHigh: number;
  readonly southHigh: number;
}

export interface LongArrayIntegral extends Integral {
  /** Takes rising angles up to 90°, and solves nothing more. It lasts as long as the array's tables. */
  boundsAt(northDeg: readonly number[]): MeanBounds[];
}

function inPieces(array: LongArray, slow: SlowPanel, axialExtent: number): PiecedPanel {
  const [from, to] = slow.edges;
  const count = Math.ceil((axialExtent * Math.sin(to * DEGREE) * (to - from) * DEGREE) / PHASE_PER_PIECE);
  const edges = edgesBetween(Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count));
  const points = nodesIn(edges);
  const means = array.interpolator.meansIn(slow, points);
  const values = means.north.map((north, i) => north + means.south[i]);
  const error = ((to - from) * means.error.reduce((a, b) => a + b)) / points.length;
  const pieces = edges.map((piece, i) => ({ ...panelOf(piece, points, values, i), error: error / count }));
  const value = sumOf(pieces, (piece) => piece.value);
  return { from, to, value, error, pieces, slow: to - from > NARROWEST_KEPT_DEG ? slow : undefined };
}

function boundsIn(array: LongArray, { from, slow }: PiecedPanel, northDeg: readonly number[]): MeanBounds[] {
  // The field is singular on the axis, so no polynomial follows it there.
  if (!slow || from === 0) return northDeg.map(() => ({ low: 0, northHigh: Infinity, southHigh: Infinity }));
  const { north, south, error } = array.interpolator.meansIn(slow, northDeg);
  return northDeg.map((theta, i) => {
    const sine = Math.sin(theta * DEGREE);
    const margin = 20 * error[i];
    return {
      low: (Math.max(north[i], south[i]) - margin) / sine,
      northHigh: (north[i] + margin) / sine,
      southHigh: (south[i] + margin) / sine,
    };
  });
}

/** The integral over θ of the rings' means times sin θ, unless the families all but cancel. */
export function integrateLongArray(
  array: LongArray,
  axialExtent: number,
  breaks: readonly number[],
  options: QuadratureOptions,
): LongArrayIntegral | undefined {
  const measure = (edges: readonly Edges[]): PiecedPanel[] =>
    array.slowPanels(edges).map((slow) => inPieces(array, slow, axialExtent));
  const first = measure(edgesBetween(breaks));
  const apart = sumOf(first, ({ slow }) => (slow ? array.powerApart(slow) : 0));
  if (!(sumOf(first, ({ value }) => value) > DEEPEST_CANCELLATION * apart)) return undefined;
  const { panels, ...whole } = refine(measure, first, options);
  return {
    ...whole,
    panels: panels.flatMap(({ pieces }) => pieces),
    boundsAt(northDeg) {
      let next = 0;
      return panels.flatMap((panel) => {
        const start = next;
        while (northDeg[next] <= panel.to) next++;
        return next > start ? boundsIn(array, panel, northDeg.slice(start, next)) : [];
      });
    },
  };
}
