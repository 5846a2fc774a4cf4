import { wavenumberAt } from '../constants.ts';
import { type Design, isAir, type Layer } from '../design.ts';
import { checkDesign } from '../farfield/checks.ts';
import { highestFace, SURVEY_TOLERANCE } from '../farfield/orders.ts';
import { LOSS_FLOOR, lossTangent, radiatedPower, withLossFloor } from '../farfield/power.ts';
import { withRadiator } from '../farfield/radiator.ts';
import { checkWork } from '../farfield/work.ts';
import { InputError } from '../input/input-error.ts';
import { showPercent } from '../input/show.ts';
import { sumOf } from '../math/collections.ts';
import { clamp } from '../math/numbers.ts';
import type { Current } from '../plugins/current.ts';
import { firstSmoothOrder, largestIndex } from '../stack/face-response.ts';
import { spectrumOf } from '../transform/spectrum-of.ts';
import { shellsIn, totalOf } from './absorption.ts';
import { Unbudgeted } from './effort.ts';
import { checkGuidedWork, type Estimate, type GuidedRegion, guidedHeat } from './guided.ts';
import { nearFieldHeat, REACH } from './near-field.ts';
import type { NoBudget, PowerBudget } from './types.ts';

/** As a share of all the power. */
const LARGEST_SILENT_DOUBT = 0.005;

const isLossy = ({ thickness, epsR, muR }: Layer): boolean => thickness > 0 && (epsR.im < 0 || muR.im < 0);

/** The share of a layer's heat that is its own. The rest is the loss floor's, and so is trapped. */
const ownShare = (layer: Layer): number =>
  layer.muR.im < 0 ? 1 : clamp(lossTangent(layer) / LOSS_FLOOR, 0, 1);

function checkGuidesSlowly({ layers }: Design): void {
  const index = layers.findIndex(
    ({ thickness, epsR, muR }) => thickness > 0 && [epsR, muR].some(({ re, im }) => -im < -re / 10),
  );
  if (index >= 0)
    throw new Unbudgeted(
      `Layer ${index + 1} has a negative permittivity or permeability and little loss, so it can guide waves ` +
        'of any wavenumber, which the loss integral does not follow.',
    );
}

function radiatedBy(design: Design): number {
  checkDesign(design);
  checkWork(design, 0);
  const damped = withLossFloor(design);
  return withRadiator(damped, SURVEY_TOLERANCE, (radiator) => radiatedPower(damped, radiator).watts);
}

/** Gives each density a spectrum that holds up to `reach` rad/m, and leaves the far field's own transform alone. */
function withSpectra(design: Design, reach: number, warnings: Set<string>): Design {
  const transformed = new Map<Current, Current>();
  for (const current of new Set(design.elements.map((element) => element.current))) {
    if (current.spectrum) continue;
    const transform = spectrumOf({ ...current }, reach);
    transformed.set(current, { ...current, spectrum: transform.spectrum });
    for (const warning of transform.warnings) warnings.add(warning);
  }
  const elements = design.elements.map((element) => ({
    ...element,
    current: transformed.get(element.current) ?? element.current,
  }));
  return { ...design, elements };
}

function budgetOf(given: Design, radiatedW: number): PowerBudget {
  const { shells, levels } = shellsIn(given);
  const hasLoss = given.layers.some(isLossy) || (given.groundImpedance?.re ?? 0) > 0;
  if (!hasLoss && given.layers.every((layer) => isAir(layer) || layer.thickness === 0))
    return { radiatedW, layersW: given.layers.map(() => 0), groundW: 0, trappedW: 0, warnings: [] };
  checkGuidesSlowly(given);

  const region: GuidedRegion = {
    kz: 1.5 * largestIndex(given),
    order: firstSmoothOrder(given, highestFace(given)),
  };
  const warnings = new Set<string>();
  const reach = given.elements.every(({ current }) => current.spectrum) ? REACH.most : REACH.least;
  const design = withSpectra(
    given,
    (hasLoss ? reach : 2) * region.kz * wavenumberAt(given.frequencyHz),
    warnings,
  );
  checkGuidedWork(design, region);
  const near: Estimate = hasLoss
    ? nearFieldHeat(design, region, reach, radiatedW)
    : { heat: new Float64Array(shells.length + 1), doubtW: 0 };
  const guided = guidedHeat(withLossFloor(design), region, radiatedW);

  const totalW = radiatedW + totalOf(guided.heat) + totalOf(near.heat);
  if (!Number.isFinite(totalW))
    throw new Unbudgeted('The losses are too large or too ill-defined to compute.');
  const doubt = (guided.doubtW + near.doubtW) / totalW;
  if (doubt > LARGEST_SILENT_DOUBT)
    warnings.add(
      `The loss integral did not converge: the power budget may be off by ${showPercent(doubt, 1)} of the total.`,
    );
  const parts = design.layers.map((layer, i) => {
    const shell = levels[i + 1] > levels[i] ? levels[i + 1] : undefined;
    if (shell === undefined) return { heatW: 0, trappedW: 0 };
    const [guidedW, share] = [Math.max(0, guided.heat[shell]), ownShare(layer)];
    const heatW = isLossy(layer) ? Math.max(0, share * guidedW + near.heat[shell]) : 0;
    return { heatW, trappedW: isAir(layer) ? 0 : (1 - share) * guidedW };
  });
  return {
    radiatedW,
    layersW: parts.map(({ heatW }) => heatW),
    groundW: guided.heat[0] + near.heat[0],
    trappedW: sumOf(parts, ({ trappedW }) => trappedW),
    warnings: [...warnings],
  };
}

/** Where the power of a design's currents goes. Pass `radiatedW` where the pattern has already found it. */
export function powerBudget(design: Design, radiatedW = radiatedBy(design)): PowerBudget | NoBudget {
  try {
    return budgetOf(design, radiatedW);
  } catch (error) {
    if (error instanceof Unbudgeted) return { reason: error.message };
    // The losses ask far more of a spectrum than the pattern does, and the pattern must not fail for that.
    if (error instanceof InputError)
      return { reason: `The losses need the current's spectrum at high wavenumbers. ${error.message}` };
    throw error;
  }
}
