import { wavenumberAt } from '../constants.ts';
import { type Design, type Element, faceRadius } from '../design.ts';
import { electricalRadius, highestOrderFor, spectrumIn } from '../farfield/orders.ts';
import { InputError } from '../input/input-error.ts';
import { groupBy, sumOf } from '../math/collections.ts';
import type { Outline } from '../plugins/current.ts';
import { type TabulatedTerm, tabulateSpectrum, termFrom } from './tabulated-spectrum.ts';

/** A design as plain data: it can be solved again, with any weights, where its plugins are not loaded. */
export interface PortableDesign extends Omit<Design, 'elements'> {
  /** `current` is an index into `currents`. */
  readonly elements: readonly (Omit<Element, 'current'> & { readonly current: number })[];
  readonly currents: readonly PortableCurrent[];
}

interface PortableCurrent {
  readonly outline: Outline;
  readonly face: number;
  readonly terms: readonly TabulatedTerm[];
}

/** Complex numbers in all the tables together: 16 MB. */
const MOST_ENTRIES = 1_000_000;

const plainOutline = ({ shape, z, arc }: Outline): Outline => ({ shape, z, arc });

function tabulateCurrents(design: Design, samples: readonly Element[]): PortableCurrent[] | undefined {
  const k0 = wavenumberAt(design.frequencyHz);
  const highestOrder = highestOrderFor(electricalRadius(design));
  const currents: PortableCurrent[] = [];
  let room = MOST_ENTRIES;
  for (const element of samples) {
    const { face, current } = element;
    const { spectrum } = spectrumIn(design, element);
    const withNodes = (nodes: number): TabulatedTerm[] | undefined => {
      const termCount = typeof spectrum === 'function' ? 2 * nodes : spectrum.length;
      if (termCount * (2 * highestOrder + 1 + nodes) > room) return undefined;
      return tabulateSpectrum(spectrum, { k0, radius: faceRadius(design, face), highestOrder, nodes });
    };
    // The coefficients of a current of length L fall like Jm(k0 L / 2).
    const usual = Math.ceil(0.75 * k0 * current.outline.z) + 28;
    const terms = withNodes(usual) ?? withNodes(3 * usual);
    if (!terms) return undefined;
    room -= sumOf(terms, ({ axial, azimuthal }) => axial.re.length + azimuthal.re.length);
    currents.push({ outline: plainOutline(current.outline), face, terms });
  }
  return currents;
}

/**
 * Undefined where the tables would be too large, or a spectrum is not smooth enough for them to be exact; and
 * for solved currents, which change with the weights.
 */
export function toPortable(design: Design): PortableDesign | undefined {
  if (design.elements.some(({ current }) => current.fed || current.probe)) return undefined;
  const groups = groupBy(design.elements, ({ face }) => face).flatMap((onFace) =>
    groupBy(onFace, ({ current }) => current),
  );
  const samples = groups.map(([first]) => first);
  let currents: PortableCurrent[] | undefined;
  try {
    currents = tabulateCurrents(design, samples);
  } catch (error) {
    // A plugin may fail at orders so high that the solver never asks for them.
    if (!(error instanceof InputError)) throw error;
  }
  if (!currents) return undefined;
  const indices = new Map(groups.flatMap((group, index) => group.map((element) => [element, index])));
  const spectrumWarnings = new Set(samples.flatMap((element) => spectrumIn(design, element).warnings));
  return {
    ...design,
    elements: design.elements.map((element) => ({
      ...element,
      current: indices.get(element) ?? 0,
      slant: element.slant && { ...element.slant, outline: plainOutline(element.slant.outline) },
    })),
    currents,
    warnings: [...(design.warnings ?? []), ...spectrumWarnings],
  };
}

export function fromPortable({ currents: tables, elements, ...design }: PortableDesign): Design {
  const k0 = wavenumberAt(design.frequencyHz);
  const currents = tables.map(({ outline, face, terms }) => ({
    outline,
    spectrum: terms.map((term) => termFrom(term, k0, faceRadius(design, face))),
  }));
  return {
    ...design,
    elements: elements.map((element) => ({ ...element, current: currents[element.current] })),
  };
}
