import type { Element } from '../design.ts';
import { groupBy } from '../math/collections.ts';
import { toComplex } from '../math/complex.ts';
import type { SeparableTerm, SurfaceVector } from '../plugins/current.ts';
import { type BankedKernel, bankedKernel, compiledOnDemand } from '../simd/kernel.ts';
import type { LaneList } from '../simd/lane-list.ts';
import { applied } from '../simd/matrix.ts';
import { Table } from '../simd/table.ts';
import { ZERO } from '../simd/term.ts';
import { MATRICES } from '../stack/far-response.ts';
import type { CurrentSpectrum } from '../transform/spectrum-of.ts';
import { arrayFactor } from './array-factor.ts';
import {
  type FactorSizes,
  ProductSum,
  pointByPoint,
  QUADRANTS,
  type QuadrantFactor,
  tabulate,
} from './product-sum.ts';
import { HARMONICS } from './rings.ts';

/** The sign of n kz in each quadrant. The terms that couple z with φ are odd in it. */
const PARITY = [1, -1, -1, 1];

const radiateKernel = compiledOnDemand((hasZ: boolean, hasPhi: boolean, isFirst: boolean) =>
  bankedKernel(
    [MATRICES, QUADRANTS, QUADRANTS, QUADRANTS, HARMONICS],
    (response, z, phi, array, harmonics) => {
      const [a, b, c, d] = response.read();
      const [fz, fPhi, factor] = [z.read(), phi.read(), array.read()];
      const fields = PARITY.flatMap((sign, i) =>
        applied(
          [a, b.times(sign), c.times(sign), d],
          [hasZ ? fz[i].times(factor[i]) : ZERO, hasPhi ? fPhi[i].times(factor[i]) : ZERO],
        ),
      );
      if (isFirst) harmonics.write(fields);
      else harmonics.add(fields);
    },
  ),
);

/** Tables that all sources share. */
export interface SourceTables extends FactorSizes {
  readonly z: Table;
  readonly phi: Table;
  readonly arrayFactor: Table;
}

export function sourceTables(sizes: FactorSizes): SourceTables {
  const table = (): Table => new Table(QUADRANTS.width, (sizes.highestOrder + 1) * sizes.mostBanks);
  return { ...sizes, z: table(), phi: table(), arrayFactor: table() };
}

interface SpectrumSampler {
  readonly hasZ: boolean;
  readonly hasPhi: boolean;
  sample(kz: LaneList, top: number): void;
}

function separableSampler(
  terms: readonly SeparableTerm[],
  radius: number,
  tables: SourceTables,
): SpectrumSampler {
  const { highestOrder, mostBanks } = tables;
  const [z, phi] = ['z', 'phi'].map((component) =>
    terms
      .filter((term) => term.component === component)
      .map((term) => ({
        axial: pointByPoint(term),
        azimuthal: tabulate((n) => term.azimuthal(n / radius), highestOrder),
      })),
  );
  const [zSum, phiSum] = [z, phi].map((products) => new ProductSum(products, mostBanks));
  return {
    hasZ: z.length > 0,
    hasPhi: phi.length > 0,
    sample(kz, top) {
      zSum.evaluate(kz, top, tables.z);
      phiSum.evaluate(kz, top, tables.phi);
    },
  };
}

function pointwiseSampler(
  spectrum: (kz: number, ks: number) => SurfaceVector,
  radius: number,
  tables: SourceTables,
): SpectrumSampler {
  return {
    hasZ: true,
    hasPhi: true,
    sample({ values: kz, banks }, top) {
      for (let lane = 0; lane < kz.length; lane++)
        for (let n = 0; n <= top; n++)
          for (let quadrant = 0; quadrant < QUADRANTS.width; quadrant++) {
            const value = spectrum(quadrant < 2 ? kz[lane] : -kz[lane], (quadrant % 2 ? -n : n) / radius);
            const z = toComplex(value.z ?? 0);
            const phi = toComplex(value.phi ?? 0);
            tables.z.set(n * banks, quadrant, lane, z.re, z.im);
            tables.phi.set(n * banks, quadrant, lane, phi.re, phi.im);
          }
    },
  };
}

/** The groups of elements that can each be one `Source`. */
export const alikeGroups = (elements: readonly Element[]): Element[][] =>
  groupBy(elements, ({ face }) => face).flatMap((onFace) => groupBy(onFace, ({ current }) => current));

/** Elements with the same current on the same face: one spectrum times one array factor. */
export class Source {
  private readonly tables: SourceTables;
  private readonly response: Table;
  private readonly spectrum: SpectrumSampler;
  private readonly arrayFactor: QuadrantFactor;
  private readonly radiate: BankedKernel;

  constructor(
    elements: readonly Element[],
    spectrum: CurrentSpectrum['spectrum'],
    radius: number,
    response: Table,
    tables: SourceTables,
    isFirst: boolean,
  ) {
    this.tables = tables;
    this.response = response;
    this.spectrum =
      typeof spectrum === 'function'
        ? pointwiseSampler(spectrum, radius, tables)
        : separableSampler(spectrum, radius, tables);
    this.arrayFactor = arrayFactor(elements, tables);
    this.radiate = radiateKernel(this.spectrum.hasZ, this.spectrum.hasPhi, isFirst);
  }

  /** Adds its field to the harmonics; the first source replaces them. kz is in rad/m. */
  addField(kz: LaneList, top: number, harmonics: Table): void {
    const { z, phi, arrayFactor: factor } = this.tables;
    this.spectrum.sample(kz, top);
    this.arrayFactor.evaluate(kz, top, factor);
    this.radiate(top + 1, kz.banks, this.response.start, z.start, phi.start, factor.start, harmonics.start);
  }
}
