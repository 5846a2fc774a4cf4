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

/** From broadside to the axis, in batches of at most `ringsAtOnce`. */
export function mirrorPairs(thetaDeg: ArrayLike<number>, ringsAtOnce: number): MirrorPairs[] {
  const folded = Array.from(thetaDeg, foldToNorth);
  const batches: MirrorPairs[] = [];
  let batch: MirrorPairs = { foldedDeg: [], north: [], south: [] };
  let last = Infinity;
  [...folded.keys()]
    .sort((a, b) => folded[b] - folded[a])
    .forEach((row) => {
      if (last - folded[row] >= SAME_ANGLE_DEG) {
        if (batch.foldedDeg.length === ringsAtOnce) batch = { foldedDeg: [], north: [], south: [] };
        if (batch.foldedDeg.length === 0) batches.push(batch);
        last = folded[row];
        batch.foldedDeg.push(last);
      }
      (thetaDeg[row] > 90 ? batch.south : batch.north).push({ row, lane: batch.foldedDeg.length - 1 });
    });
  return batches;
}
