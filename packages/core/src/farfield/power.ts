import { DEGREE, FREE_SPACE_IMPEDANCE, wavenumberAt } from '../constants.ts';
import { type Design, isAir, type Layer } from '../design.ts';
import { complex, magnitude } from '../math/complex.ts';
import { type Integral, integrate, NODES_PER_PANEL, type QuadratureOptions } from '../math/quadrature.ts';
import type { Family } from './array-factor.ts';
import { type Extent, extentOf } from './extent.ts';
import { LongArray, longFamilies } from './long-array.ts';
import { integrateLongArray, type LongArrayIntegral } from './long-array-power.ts';
import type { Radiator } from './radiator.ts';
import { affordableRings } from './work.ts';

/**
 * A lossless cover guides waves that leak so slowly that any real material absorbs them first. With this
 * least loss tangent they count as trapped, not radiated.
 */
export const LOSS_FLOOR = 1e-5;

export const lossTangent = ({ epsR }: Layer): number => -epsR.im / (magnitude(epsR) || 1);

export const withLossFloor = (design: Design): Design => ({
  ...design,
  layers: design.layers.map((layer) =>
    isAir(layer) || lossTangent(layer) >= LOSS_FLOOR
      ? layer
      : { ...layer, epsR: complex(layer.epsR.re, -LOSS_FLOOR * Math.abs(layer.epsR.re)) },
  ),
});

/**
 * No resonance is much narrower, in radians, than the least loss tangent. A lossy outer layer also absorbs what
 * leaks from a sharp resonance below it; its factor is set on the safe side of a survey of random stacks.
 */
function narrowestResonanceDeg({ layers, frequencyHz }: Design): number {
  const solid = layers.filter((layer) => !isAir(layer) && layer.thickness > 0);
  const byCover = solid.slice(-1).map((cover) => {
    const depth = Math.min(1, wavenumberAt(frequencyHz) * cover.thickness);
    return Math.min(1e-3, (lossTangent(cover) * depth) / 10);
  });
  return Math.max(LOSS_FLOOR, Math.min(...solid.map(lossTangent)), ...byCover) / DEGREE;
}

/** Panels in degrees from the nearer end of the axis. */
function breaksFor({ axial, cover }: Extent): number[] {
  const count = 2 + Math.ceil(axial / 6 + Math.min(cover / 3, 30));
  const breaks = Array.from({ length: count }, (_, i) => (90 * (i + 1)) / count);
  return [0, ...[2, 8].filter((theta) => theta < breaks[0] / 1.5), ...breaks];
}

const optionsFor = (design: Design): QuadratureOptions => ({
  tolerance: 3e-5,
  mostPanels: affordableRings(design) / NODES_PER_PANEL,
  trustedWidth: 30 * narrowestResonanceDeg(design),
});

/** The panels are in degrees from the nearer end of the axis. Only the ratios of their values mean anything. */
export interface RadiatedPower extends Integral {
  readonly watts: number;
  readonly converged: boolean;
  /** Only of a long array. */
  readonly boundsAt?: LongArrayIntegral['boundsAt'];
}

const wattsOf = ({ value }: Integral): number => (Math.PI * DEGREE * value) / FREE_SPACE_IMPEDANCE;

function ofLongArray(design: Design, extent: Extent, families: readonly Family[]): RadiatedPower | undefined {
  const array = new LongArray(design, families);
  const ringLength = Math.max(
    ...families.map(({ pattern }) => extentOf({ ...design, elements: pattern }).axial),
  );
  const breaks = breaksFor({ ...extent, axial: ringLength });
  const integral = integrateLongArray(array, extent.axial, breaks, optionsFor(design));
  return integral && { ...integral, watts: wattsOf(integral), converged: array.solver.converged };
}

function ringByRing(design: Design, extent: Extent, radiator: Radiator): RadiatedPower {
  const integral = integrate(
    (thetaDeg) => radiator.ringIntensities(thetaDeg).map((mean, i) => mean * Math.sin(thetaDeg[i] * DEGREE)),
    breaksFor(extent),
    optionsFor(design),
  );
  return { ...integral, watts: wattsOf(integral), converged: radiator.solver.converged };
}

export function radiatedPower(design: Design, radiator: Radiator): RadiatedPower {
  const extent = extentOf(design);
  const families = longFamilies(design, extent);
  return (families && ofLongArray(design, extent, families)) ?? ringByRing(design, extent, radiator);
}
