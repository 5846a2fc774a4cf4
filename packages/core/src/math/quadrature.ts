import { sumOf } from './collections.ts';

/* Globally adaptive quadrature by the 7-point Gauss rule and its 15-point Kronrod extension. */

const HALF_NODES = [
  0.9914553711208126, 0.9491079123427585, 0.8648644233597691, 0.7415311855993945, 0.5860872354676911,
  0.4058451513773972, 0.20778495500789848,
];
const HALF_KRONROD = [
  0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592, 0.1690047266392679,
  0.19035057806478542, 0.20443294007529889,
];
const HALF_GAUSS = [0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0];

/** From −1 to 1. */
export const NODES = [...HALF_NODES.map((node) => -node), 0, ...HALF_NODES.toReversed()];
const KRONROD = [...HALF_KRONROD, 0.20948214108472782, ...HALF_KRONROD.toReversed()];
const GAUSS = [...HALF_GAUSS, 0.4179591836734694, ...HALF_GAUSS.toReversed()];

export const NODES_PER_PANEL = NODES.length;

export interface QuadratureNode {
  readonly at: number;
  readonly weight: number;
}

/** The Kronrod rule on one panel: the very points at which `integrate` measures it. */
export const nodesOn = (from: number, to: number): QuadratureNode[] =>
  nodesIn([[from, to]]).map((at, i) => ({ at, weight: (KRONROD[i] * (to - from)) / 2 }));

export type Edges = readonly [from: number, to: number];

export interface Measured {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  readonly error: number;
}

export interface Panel extends Measured {
  /** The node with the largest integrand. */
  readonly crest: number;
}

export interface Integral<Part = Panel> {
  readonly value: number;
  /** Estimated, as a share of the value. */
  readonly relativeError: number;
  readonly panels: readonly Part[];
}

/** Takes many points at once. */
export type Integrand = (points: readonly number[]) => ArrayLike<number>;

export const edgesBetween = (breaks: readonly number[]): Edges[] =>
  breaks.slice(1).map((to, i) => [breaks[i], to]);

/** The nodes of each panel in turn. */
export function nodesIn(edges: readonly Edges[]): number[] {
  const points: number[] = [];
  for (const [from, to] of edges)
    for (let i = 0; i < NODES.length; i++) points.push((from + to + NODES[i] * (to - from)) / 2);
  return points;
}

/** The rule on one of the panels whose `nodesIn` are `points`. */
export function panelOf(
  [from, to]: Edges,
  points: readonly number[],
  values: ArrayLike<number>,
  index: number,
): Panel {
  const first = index * NODES.length;
  let kronrod = 0;
  let even = 0;
  let odd = 0;
  let highest = first;
  for (let i = 0; i < NODES.length; i++) {
    kronrod += KRONROD[i] * values[first + i];
    const difference = (KRONROD[i] - GAUSS[i]) * values[first + i];
    even += difference;
    odd += difference * NODES[i];
    if (values[first + i] > values[highest]) highest = first + i;
  }
  const half = (to - from) / 2;
  // The two rules can agree by chance on a resonance that neither resolves, but hardly on its first moment too.
  const error = half * Math.max(Math.abs(even), Math.abs(odd) / 2);
  return { from, to, value: half * kronrod, error, crest: points[highest] };
}

export interface QuadratureOptions {
  /** As a share of the value. */
  readonly tolerance: number;
  readonly mostPanels: number;
  /**
   * A resonance between the nodes shows only by its skirts. So the error of a panel wider than this counts for
   * more, in proportion.
   */
  readonly trustedWidth?: number;
}

/** Halves the most doubtful panels until the tolerance is met, or `mostPanels` have been measured. */
export function refine<Part extends Measured>(
  measure: (edges: readonly Edges[]) => Part[],
  first: readonly Part[],
  { tolerance, mostPanels, trustedWidth = Infinity }: QuadratureOptions,
): Integral<Part> {
  const doubtOf = ({ from, to, error }: Part): number => error * Math.max(1, (to - from) / trustedWidth);
  let panels = [...first];
  for (let measured = panels.length; ; ) {
    const value = sumOf(panels, (panel) => panel.value);
    const doubt = sumOf(panels, doubtOf);
    if (!(doubt > tolerance * Math.abs(value)) || measured >= mostPanels) {
      const relativeError = sumOf(panels, (panel) => panel.error) / Math.abs(value);
      return { value, relativeError, panels: panels.sort((a, b) => a.from - b.from) };
    }

    panels.sort((a, b) => doubtOf(b) - doubtOf(a));
    const halves: Edges[] = [];
    let excess = Math.min(doubt - tolerance * Math.abs(value), 0.9 * doubt);
    for (const panel of panels) {
      if (excess <= 0 || measured + halves.length >= mostPanels) break;
      const middle = (panel.from + panel.to) / 2;
      halves.push([panel.from, middle], [middle, panel.to]);
      excess -= doubtOf(panel);
    }
    halves.sort(([a], [b]) => a - b);
    panels = panels.slice(halves.length / 2).concat(measure(halves));
    measured += halves.length;
  }
}

export function integrate(
  integrand: Integrand,
  breaks: readonly number[],
  options: QuadratureOptions,
): Integral {
  const measure = (edges: readonly Edges[]): Panel[] => {
    const points = nodesIn(edges);
    const values = integrand(points);
    return edges.map((panel, i) => panelOf(panel, points, values, i));
  };
  return refine(measure, measure(edgesBetween(breaks)), options);
}
