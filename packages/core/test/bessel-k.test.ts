import { expect, test } from 'vitest';
import { complex, divide, magnitude, multiply, scale, sqrt, subtract } from '../src/math/complex.ts';
import { bankedKernel } from '../src/simd/kernel.ts';
import { withTables } from '../src/simd/table.ts';
import { ONE, Term, ZERO } from '../src/simd/term.ts';
import { ScaledBesselK } from '../src/special/bessel-k.ts';
import { EXTREMES, RADIAL, Radial, writeRadial } from '../src/special/radial.ts';

// w, exp(w) K0(w) and exp(w) K1(w) from mpmath at 30 digits, on both sides of each change of method.
const VALUES = [
  [0.0, 1e-12, 27.74695263158853, -1.5707963267671496, 0.9999999999992146, -1000000000000.0],
  [0.3, 0.1, 1.8092292656534463, -0.21701726244344263, 3.787862617144445, -1.0360728285821896],
  [0.0, 1.99, 0.655129343293196, -0.5838662481989398, 0.5308115371526003, -0.7563284835381212],
  [0.0, 2.01, 0.651706168713105, -0.5813954212733194, 0.5289359311199193, -0.7512613355756229],
  [2.01, 0.0, 0.8396557490908678, 0.0, 1.0302428743356034, 0.0],
  [3.0, -4.0, 0.4980190884667385, 0.23801027470488778, 0.5102450299328521, 0.29012155126693845],
  [0.0, 19.9, 0.1998745685095491, -0.1973824584346397, 0.19498116036945976, -0.20246334858859433],
  [0.0, 20.1, 0.19886606994573602, -0.19641099191604364, 0.19404451779717452, -0.20141540934170984],
  [14.0, 14.0, 0.25953026038056276, -0.10619256488038038, 0.2622984450419024, -0.11264242216133065],
  [0.0, 3000.0, 0.016180889987176435, -0.016179541635936056, 0.01617819362171323, -0.016182238675574823],
  [
    1000000.0, 1000000.0, 0.0009736834082741924, -0.0004033128018685506, 0.0009736835508668692,
    -0.00040331314611754225,
  ],
];

const scaledBesselK = (w) =>
  withTables(() => {
    const besselK = new ScaledBesselK();
    const radial = new Radial();
    const { re, im } = scale(multiply(w, w), -1);
    const fill = bankedKernel([RADIAL, EXTREMES], (...tables) =>
      writeRadial(...tables, new Term(re, im), ONE, ZERO),
    );
    radial.reset(1);
    fill(1, 1, radial.table.start, radial.extremes.start);
    besselK.compute(radial);
    return [0, 1].map((order) => divide(besselK.values.get(0, order, 0), sqrt(scale(w, 2 / Math.PI))));
  });

test.each(VALUES)('K0 and K1 at %d + %dj hold to rounding', (re, im, re0, im0, re1, im1) => {
  const expected = [complex(re0, im0), complex(re1, im1)];
  for (const [order, value] of scaledBesselK(complex(re, im)).entries())
    expect(magnitude(subtract(value, expected[order])) / magnitude(expected[order])).toBeLessThan(5e-15);
});
