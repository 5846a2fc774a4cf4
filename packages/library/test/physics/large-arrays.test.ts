import { solveHarmonics } from '@cylpatch/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { computePattern, parseDesign } from '../../src/index.ts';
import { DEGREE, decibels, ETA0, range } from './support/fields.ts';

const PATCH = { model: 'axial', width: 0.2, length: 0.3 };
const COVERED = [
  { thickness: 0.03, epsR: 2.2, lossTangent: 0.002 },
  { thickness: 0.6, material: 'air' },
  { thickness: 0.1, epsR: 4, lossTangent: 0.02 },
];
const ONE_DIRECTION = { thetaDeg: [90], phiDeg: [0] };

const designOf = (elements, radius = 1, layers = COVERED) =>
  parseDesign({ frequency: '3 GHz', lengthUnit: 'lambda', cylinder: { radius }, layers, elements });

const summaryOf = async (design) => (await computePattern(design, ONE_DIRECTION)).summary;

const highestOf = (levels) => levels.reduce((a, b) => Math.max(a, b));

/** Parseval's sum on every ring, at midpoints in u, where θ = 90° (1 − cos u) crowds towards the axis. */
function plainPower(design, count = 6000) {
  const nodes = Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  const { thetaDeg, maxOrder, eTheta, ePhi } = solveHarmonics(
    design,
    nodes.map((u) => 90 * (1 - Math.cos(u))),
  );
  const weights = nodes.map(
    (u, row) => (Math.PI ** 2 / 2 / count) * Math.sin(u) * Math.sin(thetaDeg[row] * DEGREE),
  );
  const sum = [eTheta.re, eTheta.im, ePhi.re, ePhi.im].reduce(
    (total, part) =>
      part.reduce((more, value, i) => more + value ** 2 * weights[Math.floor(i / (2 * maxOrder + 1))], total),
    0,
  );
  return (Math.PI * sum) / ETA0;
}

const rowOf = (count, more = {}, spacing = 0.6) => ({
  ...PATCH,
  array: { row: { count, spacing }, ...more },
});

describe('a long array', () => {
  const cases = {
    'a uniform row': [rowOf(256)],
    'a row steered near the axis': [rowOf(100, { steer: { theta: 165 } }, 0.4)],
    'a tapered row in sequential rotation': [
      {
        ...PATCH,
        array: { row: { count: 64, spacing: 0.55, taper: 'hann' }, sequentialRotation: { hand: 'left' } },
      },
    ],
    'a grid steered in both angles': [
      rowOf(40, { ring: { count: 6 }, steer: { theta: 70, phi: 130, within: 70 } }),
    ],
    'two unlike rows': [
      rowOf(50, { steer: { theta: 60 } }),
      { ...rowOf(31, {}, 0.9), model: 'azimuthal', phi: 70, z: 3, phase: 40 },
    ],
    'an uneven row': range(0, 59, 1).map((i) => ({ ...PATCH, z: i + 0.3 * Math.sin(i * i), phase: 100 * i })),
    'two rows that all but cancel': [rowOf(30), { ...rowOf(30), length: 0.30001, phase: 180 }],
  };

  it.each(Object.keys(cases))('has the power and the peak of brute force, as %s', async (name) => {
    const design = designOf(cases[name]);
    const { summary, directivityDbi, warnings } = await computePattern(design, {
      thetaDeg: range(10, 170, 0.02),
      phiDeg: range(0, 358, 2),
    });
    expect(Math.abs(decibels(summary.radiatedPowerW / plainPower(design)))).toBeLessThan(2e-4);
    expect(summary.peakDirectivityDbi - highestOf(directivityDbi)).toBeGreaterThan(-1e-4);
    expect(summary.peakDirectivityDbi - highestOf(directivityDbi)).toBeLessThan(0.02);
    expect(warnings.join()).not.toMatch(/converge/);
  });

  it('keeps lobes that are as narrow as spikes: two distant patches have twice the directivity of one', async () => {
    const one = await summaryOf(designOf([PATCH]));
    const two = await summaryOf(designOf([PATCH, { ...PATCH, z: 700 }]));
    expect(two.peakDirectivityDbi - one.peakDirectivityDbi).toBeCloseTo(decibels(2), 1);
  });
});

describe('a phase mode past cut-off', () => {
  const inMode = (phaseMode) =>
    designOf([{ ...PATCH, width: 0.05, array: { ring: { count: 200 }, phaseMode } }], 2);

  it('still has the right power, far below that of one element', async () => {
    const { radiatedPowerW } = await summaryOf(inMode(28));
    expect(Math.abs(decibels(radiatedPowerW / plainPower(inMode(28))))).toBeLessThan(0.002);
  });

  it.each([34, 40, 64])('is refused in mode %i, where rounding would outweigh it', (mode) =>
    expect(summaryOf(inMode(mode))).rejects.toThrow(/^elements: The elements cancel/),
  );
});

it('many scattered elements radiate the sum of their fields', () => {
  const place = fc.record({ phi: fc.nat(3599), z: fc.nat(4000), phase: fc.nat(359) });
  const grid = { thetaDeg: [0, 12, 61, 90, 133, 179], phiDeg: [0, 47, 200] };
  const fieldsOf = async (elements) => {
    const { eTheta, ePhi } = await computePattern(designOf(elements), grid);
    return [eTheta, ePhi].flatMap(({ re, im }) => [...re, ...im]);
  };
  const property = fc.asyncProperty(fc.array(place, { minLength: 80, maxLength: 80 }), async (places) => {
    const elements = places.map(({ phi, z, phase }) => ({
      ...PATCH,
      phi: phi / 10,
      z: 50 + z / 1000,
      phase,
    }));
    const whole = await fieldsOf(elements);
    const parts = await Promise.all(
      range(0, 72, 8).map((first) => fieldsOf(elements.slice(first, first + 8))),
    );
    const misses = whole.map((value, i) => parts.reduce((left, part) => left - part[i], value));
    expect(Math.hypot(...misses)).toBeLessThan(1e-12 * Math.hypot(...whole));
  });
  return fc.assert(property, { seed: 3, numRuns: 4 });
});

describe('among the guided-wave spikes of a large cylinder', () => {
  const binomial = (count, spacing, theta) => ({
    row: { count, spacing, taper: 'binomial' },
    steer: { theta },
  });

  it.each([
    [35, { thickness: 0.039, epsR: 9.7, lossTangent: 0.0004 }, binomial(7, 2.52, 176)],
    [19.4, { thickness: 0.07, epsR: 2.7, lossTangent: 0.005 }, binomial(26, 0.56, 153)],
    [48.5, { thickness: 0.046, epsR: 5.1, lossTangent: 0.0007 }, binomial(10, 0.47, 159)],
    [43.9, { thickness: 0.035, epsR: 7.3, lossTangent: 0.003 }, undefined],
  ])(
    'of radius %d, the peak is no lower than any level that lasts half a degree',
    async (radius, layer, array) => {
      const grid = { thetaDeg: range(10, 170, 0.025), phiDeg: range(0, 80, 10) };
      const { summary, directivityDbi } = await computePattern(
        designOf([{ ...PATCH, array }], radius, [layer]),
        grid,
      );
      const lasting = directivityDbi
        .subarray(0, -20 * grid.phiDeg.length)
        .map((_, i) =>
          Math.min(...range(0, 20, 1).map((row) => directivityDbi[i + row * grid.phiDeg.length])),
        );
      expect(summary.peakDirectivityDbi).toBeGreaterThan(highestOf(lasting));
    },
  );
});
