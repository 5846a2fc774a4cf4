/** On the axis the formulas are 0/0, so a direction nearer to it than this is evaluated here. */
export const NEAREST_TO_AXIS_DEG = 0.01;

/** Angles this close are one, since rounding leaves mirror images a hair apart. */
const SAME_ANGLE_DEG = 1e-13;

export const foldToNorth = (thetaDeg: number): number =>
  Math.max(NEAREST_TO_AXIS_DEG, Math.min(thetaDeg, 180 - thetaDeg));

/** Where a row of a list of angles is solved. */
export interface Place {
  readonly row: number;
  readonly lane: number;
}

/** Rings to solve together. Each serves an angle and its mirror image. */
export interface MirrorPairs {
  readonly foldedDeg: number[];
  readonly north: Place[];
  readonly south: Place[];
}

function pairsFrom(
  first: number,
  rows: readonly number[],
  thetaDeg: ArrayLike<number>,
  folded: Float64Array,
  mostRings: number,
): MirrorPairs {
  const pairs: MirrorPairs = { foldedDeg: [], north: [], south: [] };
  for (let i = first, lane = -1; i < rows.length; i++) {
    const row = rows[i];
    if (lane < 0 || pairs.foldedDeg[lane] - folded[row] >= SAME_ANGLE_DEG) {
      if (++lane === mostRings) break;
      pairs.foldedDeg.push(folded[row]);
    }
    (thetaDeg[row] > 90 ? pairs.south : pairs.north).push({ row, lane });
  }
  return pairs;
}

/** From broadside to the axis, in batches of at most `ringsAtOnce`. */
export function mirrorPairs(thetaDeg: ArrayLike<number>, ringsAtOnce: number): MirrorPairs[] {
  const folded = new Float64Array(thetaDeg).map(foldToNorth);
  const rows = [...new Array(folded.length).keys()].sort((a, b) => folded[b] - folded[a]);
  const batches: MirrorPairs[] = [];
  for (let first = 0; first < rows.length; ) {
    const batch = pairsFrom(first, rows, thetaDeg, folded, ringsAtOnce);
    batches.push(batch);
    first += batch.north.length + batch.south.length;
  }
  return batches;
}
