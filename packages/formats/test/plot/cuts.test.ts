import { signedAngle } from '@cylpatch/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { beamOfCut } from '../../src/plot/cut-beam.ts';
import { cutOf, valueOnCut } from '../../src/plot/grid-cut.ts';
import { type CutSettings, cutChart, polarAngleOf, type ValueGrid, viewOfCut } from '../../src/plot/index.ts';
import { elementsOf, runsIn, textsOf } from './read-svg.ts';

const RADIAN = Math.PI / 180;
const range = (from: number, to: number, step: number) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);

const gridOf = (
  value: (theta: number, phi: number) => number,
  { thetaDeg = range(0, 180, 1), phiDeg = range(0, 359, 1), kind = 'level' as ValueGrid['kind'] } = {},
): ValueGrid => ({ thetaDeg, phiDeg, kind, values: thetaDeg.flatMap((t) => phiDeg.map((p) => value(t, p))) });

/** 7 dBi times cos² of the angle from an axis, and nothing behind: 90° wide in any plane through that axis. */
const lobe = (axisTheta: number, axisPhi: number) => (theta: number, phi: number) => {
  const [a, b] = [theta * RADIAN, axisTheta * RADIAN];
  const cos = Math.cos(a) * Math.cos(b) + Math.sin(a) * Math.sin(b) * Math.cos((phi - axisPhi) * RADIAN);
  return 7 + 20 * Math.log10(Math.max(cos, 1e-15));
};

const EQUATOR = { kind: 'azimuth', atDeg: 90 } as const;
const MERIDIAN = { kind: 'elevation', atDeg: 0 } as const;
const SETTINGS: CutSettings = {
  plane: EQUATOR,
  quantity: { label: 'Directivity', unit: 'dBi', min: -33, max: 7 },
  scale: 'dB',
  rangeDb: 40,
};

describe('a cut of a grid', () => {
  test('in elevation goes through both poles, with the far side at negative angles', () => {
    const curve = cutOf(
      gridOf((theta, phi) => 1000 * theta + phi, { kind: 'plain' }),
      { kind: 'elevation', atDeg: 200 },
    );
    expect(curve.angleDeg).toEqual(range(-180, 180, 1));
    expect([valueOnCut(curve, 30), valueOnCut(curve, -30)]).toEqual([30200, 30020]);
  });

  test('is the same whatever the order and the turn of the angles', () => {
    const odd = { thetaDeg: range(180, 0, -1), phiDeg: range(-180, 180, 1) };
    for (const plane of [EQUATOR, MERIDIAN]) {
      const [plain, other] = [{}, odd].map((angles) => cutOf(gridOf(lobe(70, 20), angles), plane));
      expect(other.angleDeg).toEqual(plain.angleDeg);
      for (const [i, value] of plain.values.entries()) expect(other.values[i]).toBeCloseTo(value, 6);
    }
  });

  test('leaves a gap where the grid does not reach', () => {
    const quarter = gridOf(() => 0, { thetaDeg: range(0, 90, 5), phiDeg: range(0, 90, 5) });
    expect([45, 135, -45].map((at) => valueOnCut(cutOf(quarter, EQUATOR), at))).toEqual([0, NaN, NaN]);
    expect([45, 135, -45].map((at) => valueOnCut(cutOf(quarter, MERIDIAN), at))).toEqual([0, NaN, NaN]);
    expect(cutOf(quarter, { kind: 'azimuth', atDeg: 95 }).values.filter(Number.isFinite)).toEqual([]);
  });

  test('blends levels as powers, and phases the short way round', () => {
    const between = (kind: ValueGrid['kind'], values: number[]) =>
      valueOnCut(cutOf({ thetaDeg: [89, 91], phiDeg: [0], values, kind }, EQUATOR), 0);
    expect(between('level', [0, -300])).toBeCloseTo(-3.0103, 4);
    expect(between('phase', [170, -160])).toBe(-175);
  });
});

describe('the beam of a cut', () => {
  test('is 90° wide for cos², wherever it points: over the seam and over a pole too', () => {
    const angles = { thetaDeg: range(0, 180, 3), phiDeg: range(0, 357, 3) };
    const property = fc.property(fc.integer({ min: -180, max: 179 }), fc.boolean(), (at, isAzimuth) => {
      const plane = isAzimuth ? EQUATOR : MERIDIAN;
      const grid = gridOf(isAzimuth ? lobe(90, at) : lobe(Math.abs(at), at < 0 ? 180 : 0), angles);
      const halfPower = beamOfCut(cutOf(grid, plane), plane)?.halfPower;
      expect(halfPower?.widthDeg).toBeCloseTo(90, 1);
      expect(signedAngle((halfPower?.edgesDeg[0] ?? NaN) - at)).toBeCloseTo(-45, 1);
    });
    fc.assert(property, {
      seed: 1,
      numRuns: 40,
      examples: [
        [-180, true],
        [0, false],
        [-180, false],
      ],
    });
  });

  test('is the first of equal lobes from φ = 0, as the peak is', () => {
    const clover = gridOf((_, phi) => -10 * Math.cos((phi * Math.PI) / 45), {
      thetaDeg: [90],
      phiDeg: range(0, 359, 1),
    });
    const [before, after] = beamOfCut(cutOf(clover, EQUATOR), EQUATOR).halfPower.edgesDeg;
    expect((before + after) / 2).toBeCloseTo(45, 6);
  });

  test('has no width on a circle, and takes no peak from the axis cone', () => {
    expect(
      beamOfCut(
        cutOf(
          gridOf(() => 2),
          EQUATOR,
        ),
        EQUATOR,
      ),
    ).toEqual({ peakDb: 2 });
    const spiked = gridOf((theta, phi) => (theta < 2 ? 20 : lobe(90, 0)(theta, phi)));
    expect(beamOfCut(cutOf(spiked, MERIDIAN), MERIDIAN, 5)?.peakDb).toBeCloseTo(7, 9);
  });
});

describe('the chart of a cut', () => {
  const sources = [
    { label: '<b>', grid: gridOf(lobe(90, 30)) },
    {},
    { label: 'weak', grid: gridOf(() => -3) },
  ];

  test.each([
    [{}, [7, NaN, -3], [-30, 10]],
    [{ isNormalised: true }, [0, NaN, 0], [-40, 0]],
    [{ scale: 'linear' }, [5.012, NaN, 0.501], [0, 5.5]],
  ] as const)('with %o shows %o on a scale of %o', (change, values, ends) => {
    const { traces, axis } = viewOfCut(sources, { ...SETTINGS, ...change });
    expect(traces.map(({ valueAt }) => Number(valueAt(30).toFixed(3)))).toEqual(values);
    expect([axis.min, axis.max]).toEqual(ends);
  });

  test.each([EQUATOR, { kind: 'elevation', atDeg: 30 }] as const)(
    'draws a lobe where a pointer reads it, in $kind',
    (plane) => {
      const svg = cutChart(viewOfCut(sources, { ...SETTINGS, plane }), 'polar', { isBare: true });
      const { cx, cy, r } = elementsOf(svg, 'circle').filter((circle) => circle.class === 'area')[0];
      const offsets = runsIn(svg)[0].map(([x, y]) => [x - cx, cy - y]);
      const [[right, up]] = offsets.sort((a, b) => Math.hypot(...b) - Math.hypot(...a));
      expect(polarAngleOf(plane, right, up)).toBeCloseTo(plane.kind === 'azimuth' ? 30 : 90, 1);
      expect(Math.hypot(right, up) / r).toBeCloseTo(37 / 40, 3);
    },
  );

  test.each(['polar', 'cartesian'] as const)(
    'in %s form names its curves as text, and gives the beamwidth',
    (form) => {
      expect(textsOf(cutChart(viewOfCut(sources, SETTINGS), form))).toEqual(
        expect.arrayContaining(['Azimuth cut at θ = 90°', '&#60;b&#62;', 'weak', 'Half-power beamwidth 90°']),
      );
    },
  );

  test('says when an axial ratio is capped, and still reads its value', () => {
    const quantity = { label: 'Axial ratio', unit: 'dB', min: 0, max: 20 };
    const { axis, traces } = viewOfCut([{ grid: gridOf(() => 35, { kind: 'plain' }) }], {
      ...SETTINGS,
      quantity,
    });
    expect([axis.label, traces[0].valueAt(0)]).toEqual(['Axial ratio, capped at 20', 35]);
  });

  test('breaks a phase where it wraps', () => {
    const grid = gridOf((_, phi) => signedAngle(phi + 90), { kind: 'phase' });
    const quantity = { label: 'Phase', unit: '°', min: -180, max: 180 };
    expect(runsIn(cutChart(viewOfCut([{ grid }], { ...SETTINGS, quantity }), 'cartesian'))).toHaveLength(2);
  });
});
