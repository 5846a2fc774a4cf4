import { expect, test } from 'vitest';
import { integrate } from '../src/math/quadrature.ts';

const WIDTH = 1e-5;
const resonance = (points) => points.map((x) => 1 + (0.01 * WIDTH) / ((x - 0.4321) ** 2 + WIDTH ** 2));

const powerOf = (degree, mostPanels) =>
  integrate((points) => points.map((x) => (degree + 1) * x ** degree), [0, 1], {
    tolerance: 1e-13,
    mostPanels,
  });

test('one panel is exact for a polynomial of degree 22', () => {
  const { value, panels } = powerOf(22, 1);
  expect(value).toBeCloseTo(1, 14);
  expect(panels).toHaveLength(1);
});

test('the error is estimated from the degrees 13 and 14 alike, and from none below', () => {
  expect(powerOf(12, 100).panels).toHaveLength(1);
  expect(powerOf(13, 100).panels.length).toBeGreaterThan(1);
});

test('a narrow resonance is found by its skirts', () => {
  const exact = 1 + 0.01 * (Math.atan(0.4321 / WIDTH) + Math.atan(0.5679 / WIDTH));
  expect(integrate(resonance, [0, 1], { tolerance: 1e-7, mostPanels: 1000 }).value).toBeCloseTo(exact, 7);
});

test('an integral that runs out of panels reports its error', () => {
  expect(integrate(resonance, [0, 1], { tolerance: 1e-7, mostPanels: 5 }).relativeError).toBeGreaterThan(
    1e-7,
  );
});
