import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, complex, divide, magnitude, multiply, subtract } from '../src/math/complex.ts';
import { bankedKernel, fixed, kernel, rows, shared } from '../src/simd/kernel.ts';
import { Table, withTables } from '../src/simd/table.ts';
import { J, ONE, ZERO } from '../src/simd/term.ts';

const part = fc.integer({ min: -999, max: 999 }).map((value) => (value + 0.5) / 100);
const anyComplex = fc.record({ re: part, im: part });

test('a kernel does the arithmetic that it records, in each lane', () => {
  const run = kernel([fixed(3), fixed(1)], (inputs, output) => {
    const [a, b, c] = inputs.read();
    output.write([ZERO.minus(J.times(a)).times(b.conjugate().times(-1)).minus(ONE.times(c.inverse()))]);
  });
  const triple = fc.tuple(anyComplex, anyComplex, anyComplex);
  const property = fc.property(fc.tuple(triple, triple), (lanes) =>
    withTables(() => {
      const [inputs, output] = [new Table(3), new Table(1)];
      for (const [lane, values] of lanes.entries())
        for (const [column, { re, im }] of values.entries()) inputs.set(0, column, lane, re, im);
      run(1, inputs.start, output.start);
      for (const [lane, [a, b, c]] of lanes.entries()) {
        const product = multiply(multiply(complex(0, 1), a), complex(b.re, -b.im));
        expect(magnitude(subtract(add(output.get(0, 0, lane), divide(complex(1), c)), product))).toBeLessThan(
          1e-12,
        );
      }
    }),
  );
  fc.assert(property, { seed: 1 });
});

test('a kernel can recur over rows, and runs no turn when given none', () =>
  withTables(() => {
    const table = new Table(1, 12);
    const fibonacci = kernel([rows(1)], (terms) => terms.write([terms.read()[0].plus(terms.read(1)[0])], 2));
    table.clear(12);
    table.setBothLanes(1, 0, 1);
    fibonacci(0, table.start);
    expect(table.get(2, 0, 0).re).toBe(0);
    fibonacci(10, table.start);
    expect(table.get(11, 0, 1).re).toBe(89);
  }));

test('tables keep their contents when the memory grows, and are freed after a throw', () => {
  const firstFree = withTables(() => new Table(1).start);
  const work = () => {
    const small = new Table(1);
    small.set(0, 0, 0, 3, 4);
    new Table(8, 50_000).clear(50_000);
    expect(small.get(0, 0, 0)).toEqual(complex(3, 4));
    throw new RangeError('stop');
  };
  expect(() => withTables(work)).toThrow(RangeError);
  expect(withTables(() => new Table(1).start)).toBe(firstFree);
});

test('a banked kernel recurs in each bank apart, over a table that they share', () =>
  withTables(() => {
    const [banks, turns] = [3, 5];
    const [table, factors] = [new Table(1, (turns + 1) * banks), new Table(1, turns)];
    const run = bankedKernel([rows(1), shared(rows(1))], (terms, factor) =>
      terms.write([terms.read()[0].times(factor.read()[0])], 1),
    );
    for (let lane = 0; lane < 2 * banks; lane++) table.set(0, 0, lane, lane, 1);
    for (let turn = 0; turn < turns; turn++) factors.setBothLanes(turn, 0, turn + 1);
    run(turns, banks, table.start, factors.start);
    for (let lane = 0; lane < 2 * banks; lane++)
      expect(table.get(turns * banks, 0, lane)).toEqual(complex(120 * lane, 120));
  }));
