import { DEGREE } from '../constants.ts';
import type { Harmonics } from '../farfield/types.ts';
import { type Complex, type ComplexArray, complex, multiply, polar } from '../math/complex.ts';
import type { FarField } from './weights.ts';

/** The field at one azimuth on the first ring of a table, by Horner's rule. */
export function fieldAt({ maxOrder, eTheta, ePhi }: Harmonics, phiDeg: number): FarField {
  const turn = polar(1, (phiDeg % 360) * DEGREE);
  const lowest = polar(1, -maxOrder * (phiDeg % 360) * DEGREE);
  const sum = (table: ComplexArray): Complex => {
    let re = 0;
    let im = 0;
    for (let i = 2 * maxOrder; i >= 0; i--) {
      const next = re * turn.re - im * turn.im + table.re[i];
      im = re * turn.im + im * turn.re + table.im[i];
      re = next;
    }
    return multiply(complex(re, im), lowest);
  };
  return [sum(eTheta), sum(ePhi)];
}
