import { wavenumberAt } from '../constants.ts';
import { type Design, type Element, faceRadius, outerRadius, type Stack } from '../design.ts';
import { highestOrderFor } from '../farfield/orders.ts';
import { solveHarmonics } from '../farfield/pattern.ts';
import type { Harmonics } from '../farfield/types.ts';
import { checkWork } from '../farfield/work.ts';
import { withinTurn } from '../math/angles.ts';
import { type Complex, complex, multiply } from '../math/complex.ts';
import type { Current } from '../plugins/current.ts';
import { spectrumOf } from '../transform/spectrum-of.ts';
import { fieldAt } from './element-field.ts';
import { type ArraySettings, arraySlots } from './layout.ts';
import { isQuarterTurn, rotateCurrent } from './rotate.ts';
import { arrayWeights } from './weights.ts';

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

/** Turns and repeats elements on one stack. Equal elements at equal rotation get one `Current`. */
export class ArrayBuilder {
  readonly warnings = new Set<string>();
  private readonly stack: Stack;
  private readonly rotations = new Map<Current, Map<number, Current>>();
  private readonly harmonics = new Map<Current, Map<number, Harmonics>>();

  constructor(stack: Stack) {
    this.stack = stack;
  }

  rotated(element: Element, angleDeg: number): Element {
    const rotationDeg = withinTurn(angleDeg);
    const isSlanted = !isQuarterTurn(rotationDeg);
    const known = remembered(this.rotations, element.current, () => new Map<number, Current>());
    const current = remembered(known, rotationDeg, () =>
      rotateCurrent(isSlanted ? this.withSpectrum(element) : element.current, rotationDeg),
    );
    return {
      ...element,
      current,
      ...(isSlanted && { slant: { outline: element.current.outline, rotationDeg } }),
    };
  }

  /** The copies of an upright element, each turned by `rotationDeg` and by its place in a sequence. */
  array(element: Element, rotationDeg: number, settings: ArraySettings): Element[] {
    const copies = arraySlots(settings).map(({ phiDeg, z, turnDeg }) => ({
      ...this.rotated(element, rotationDeg + turnDeg),
      phiDeg,
      z,
    }));
    return this.weighted(copies, element.weight, settings);
  }

  /** Feeds the copies, one for each of `arraySlots`, with `weight` times the array's own weights. */
  weighted(copies: readonly Element[], weight: Complex, settings: ArraySettings): Element[] {
    const { thetaDeg = 90, phiDeg } = settings.steer ?? {};
    // Steering solves every distinct rotation, which an array past the limits should not wait for.
    if (phiDeg !== undefined) checkWork(this.designOf(copies), 1);
    const turns = arraySlots(settings).map(({ turnDeg }) => turnDeg);
    const weights = arrayWeights(settings, wavenumberAt(this.stack.frequencyHz), (turnDeg, offsetDeg) =>
      fieldAt(this.harmonicsOf(copies[turns.indexOf(turnDeg)], thetaDeg), offsetDeg),
    );
    return copies.map((copy, i) => ({ ...copy, weight: multiply(weight, weights[i]) }));
  }

  private designOf(elements: readonly Element[]): Design {
    return { ...this.stack, elements, axisConeDeg: 0 };
  }

  /** One ring of the field of the element alone, at φ = 0 and z = 0. */
  private harmonicsOf(element: Element, thetaDeg: number): Harmonics {
    const known = remembered(this.harmonics, element.current, () => new Map<number, Harmonics>());
    const alone = { ...element, phiDeg: 0, z: 0, weight: complex(1) };
    return remembered(known, thetaDeg, () => solveHarmonics(this.designOf([alone]), [thetaDeg]));
  }

  private withSpectrum({ current, face }: Element): Current {
    if (current.spectrum) return current;
    const k0 = wavenumberAt(this.stack.frequencyHz);
    const highestOrder = highestOrderFor(k0 * outerRadius(this.stack));
    // A turn mixes the two wavenumbers, so either may reach the length of the wave vector.
    const { spectrum, warnings } = spectrumOf(
      current,
      Math.hypot(k0, highestOrder / faceRadius(this.stack, face)),
    );
    for (const warning of warnings) this.warnings.add(warning);
    return { outline: current.outline, spectrum, density: current.density?.bind(current) };
  }
}
