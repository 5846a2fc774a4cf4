import { DEGREE, FREE_SPACE_IMPEDANCE, wavenumberAt } from '../constants.ts';
import { type Design, isAir, type Layer } from '../design.ts';
import { complex, magnitude } from '../math/complex.ts';
import { type Integral, integrate, NODES_PER_PANEL } from '../math/quadrature.ts';
import { extentOf } from './extent.ts';
import { electricalRadius } from './orders.ts';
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

/** The radiated power in watts. Its panels are in degrees from the nearer end of the axis. */
export function radiatedPower(design: Design, radiator: Radiator): Integral {
  const cover = electricalRadius(design) - wavenumberAt(design.frequencyHz) * design.radius;
  const count = 2 + Math.ceil(extentOf(design).axial / 6 + Math.min(cover / 3, 30));
  const breaks = Array.from({ length: count }, (_, i) => (90 * (i + 1)) / count);
  const watts = (Math.PI * DEGREE) / FREE_SPACE_IMPEDANCE;
  return integrate(
    (thetaDeg) =>
      radiator.ringIntensities(thetaDeg).map((mean, i) => watts * mean * Math.sin(thetaDeg[i] * DEGREE)),
    [0, ...[2, 8].filter((theta) => theta < breaks[0] / 1.5), ...breaks],
    {
      tolerance: 3e-5,
      mostPanels: affordableRings(design) / NODES_PER_PANEL,
      trustedWidth: 30 * narrowestResonanceDeg(design),
    },
  );
}
