import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDecibels } from '../src/constants.ts';
import { decibels, exponential, logarithm, phasor } from '../src/simd/functions.ts';
import { fixed, kernel } from '../src/simd/kernel.ts';
import { Table, withTables } from '../src/simd/table.ts';

function compiled(body) {
  const run = kernel([fixed(1)], (cell) => cell.write(cell.read().map(body)));
  return (re, im = 0) =>
    withTables(() => {
      const table = new Table(1);
      table.set(0, 0, 0, 1, 1);
      table.set(0, 0, 1, re, im);
      run(1, table.start);
      return table.get(0, 0, 1);
    });
}

const between = (min, max) => fc.double({ min, max, noNaN: true });

test("a kernel's decibels are those of the logarithm, floor and NaN included", () => {
  const levelOf = compiled((ratio) => decibels(ratio.real()));
  const ratios = fc.oneof(
    between(0, 1e100),
    fc.nat(4000).map((i) => i / 1000),
  );
  fc.assert(
    fc.property(ratios, (ratio) => void expect(levelOf(ratio).re).toBeCloseTo(toDecibels(ratio), 12)),
    { seed: 1, numRuns: 1000, examples: [[0]] },
  );
  expect(levelOf(Number.NaN).re).toBeNaN();
});

test('a phasor holds to rounding, however many whole turns come before it', () => {
  const phasorOf = compiled(phasor);
  const property = fc.property(
    fc.integer({ min: -1e5, max: 1e5 }),
    fc.integer({ min: -512, max: 512 }),
    (whole, part) => {
      const { re, im } = phasorOf(whole + part / 1024);
      const angle = (Math.PI * part) / 512;
      expect(Math.hypot(re - Math.cos(angle), im - Math.sin(angle))).toBeLessThan(1e-15);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(phasorOf(0)).toEqual({ re: 1, im: 0 });
});

test('the exponential undoes the logarithm, in every quadrant', () => {
  const roundTrip = compiled((z) => exponential(logarithm(z)));
  const part = fc.integer({ min: -999, max: 999 }).map((value) => (value + 0.5) / 100);
  const property = fc.property(part, part, (re, im) => {
    const back = roundTrip(re, im);
    expect(Math.hypot(back.re - re, back.im - im) / Math.hypot(re, im)).toBeLessThan(3e-15);
  });
  fc.assert(property, { seed: 1 });
});
