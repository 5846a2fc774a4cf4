import type { Operation } from './real.ts';
import { J, ONE, Term } from './term.ts';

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

/** Taylor's series to this power is exact to rounding over an eighth of a turn. */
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
