import { DECIBEL_FLOOR } from '../constants.ts';
import type { Operation } from './real.ts';
import { J, ONE, Term, ZERO } from './term.ts';

/* What a kernel can do beyond arithmetic. Unless a function says otherwise, it reads only real parts. */

const onReals =
  (op: Operation['op']) =>
  (...operands: Term[]): Term =>
    new Term({ op, operands: operands.map(({ re }) => re) });

export const absolute = onReals('abs');

/** NaN if either is. */
export const larger = onReals('max');

/** `below` where a < b, and `otherwise` elsewhere. Both may be complex, and both are computed. */
export function ifLess(a: Term, b: Term, below: Term, otherwise: Term): Term {
  const [re, im] = (['re', 'im'] as const).map((part) =>
    below[part] === otherwise[part]
      ? below[part]
      : { op: 'choose' as const, operands: [below[part], otherwise[part], a.re, b.re] },
  );
  return new Term(re, im);
}

/** Adding this, and taking it away again, rounds to a whole number. */
const ROUNDER = new Term(1.5 * 2 ** 52);

/** The series below are exact to rounding at this power. */
const HIGHEST_POWER = 17;

/** exp(2πj turns). */
export function phasor(turns: Term): Term {
  const quarter = turns
    .minus(turns.plus(ROUNDER).minus(ROUNDER))
    .times(Math.PI / 2)
    .real();
  const square = quarter.times(quarter);
  const series = (highest: number): Term => {
    let sum = ONE;
    for (let n = highest; n > 1; n -= 2) sum = ONE.minus(square.times(1 / (n * (n - 1))).times(sum));
    return sum;
  };
  const root = series(HIGHEST_POWER - 1).plus(J.times(quarter.times(series(HIGHEST_POWER))));
  const half = root.times(root);
  return half.times(half);
}

/** exp(j radians). */
export const turned = (radians: Term): Term => phasor(radians.times(1 / (2 * Math.PI)));

/** Of a complex value. */
export const exponential = (z: Term): Term => turned(z.imaginary()).times(onReals('exp')(z));

/** Of a complex value. */
export const logarithm = (z: Term): Term =>
  onReals('log')(z.squaredMagnitude())
    .times(1 / 2)
    .plus(J.times(onReals('atan2')(z.imaginary(), z)));

/** Of a complex value off the negative real axis. */
export function principalRoot(z: Term): Term {
  const size = z.squaredMagnitude().sqrt();
  return z.plus(size).times(size.plus(z.real()).times(2).sqrt().inverse());
}

const MANTISSA_MASK = new Term(2 ** -1022 - 2 ** -1074);
const TWO_TO_52 = new Term(2 ** 52);

/** What `toDecibels` gives, to rounding. Calls to Math.log would take longer than the fields of a grid. */
export function decibels(ratio: Term): Term {
  // ratio = 2^octaves × m, with m between 1/√2 and √2.
  const shifted = ratio.times(Math.SQRT2);
  const octaves = onReals('or')(onReals('exponentBits')(shifted), TWO_TO_52).minus(new Term(2 ** 52 + 1023));
  const scaled = onReals('or')(onReals('and')(shifted, MANTISSA_MASK), ONE);
  // ln m = 2 artanh s, with s = (m − 1)/(m + 1).
  const s = scaled.minus(new Term(Math.SQRT2)).times(scaled.plus(new Term(Math.SQRT2)).inverse());
  const square = s.times(s);
  let series = ZERO;
  for (let n = HIGHEST_POWER; n > 0; n -= 2) series = series.times(square).plus(new Term(20 / Math.LN10 / n));
  const level = octaves.times(10 * Math.log10(2)).plus(s.times(series));
  // The difference passes on a NaN, which the bits would hide.
  return larger(level, new Term(DECIBEL_FLOOR)).plus(ratio.minus(ratio));
}

/** A node's term in the barycentric formula of interpolation. On the node it is finite, and outweighs the rest. */
export const barycentricShare = (weight: Term, x: Term, node: Term): Term =>
  weight.real().times(x.minus(node).real().plus(new Term(1e-60)).inverse());
