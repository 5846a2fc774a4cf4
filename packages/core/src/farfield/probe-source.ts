import { wavenumberAt } from '../constants.ts';
import { type Design, type Element, faceRadius } from '../design.ts';
import { complex, multiply, scale, toComplex } from '../math/complex.ts';
import { bankedKernel, compiledOnDemand } from '../simd/kernel.ts';
import type { LaneList } from '../simd/lane-list.ts';
import type { Table } from '../simd/table.ts';
import { type FarResponse, PROBE_RESPONSE } from '../stack/far-response.ts';
import { probeSheets } from '../stack/probe.ts';
import { arrayFactor } from './array-factor.ts';
import { ProductSum, pointByPoint, QUADRANTS, type QuadrantFactor, tabulate } from './product-sum.ts';
import { HARMONICS } from './rings.ts';
import type { SourceTables } from './source.ts';

/** In each quadrant, the signs of kz and n. A probe's Eθ is odd in the first, and its Eφ in the second. */
const SIGNS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/** The mean of sin²θ over the sphere. A probe's effective height barely changes with q² in the far field. */
const TYPICAL_Q_SQUARED = complex(2 / 3);

const radiateKernel = compiledOnDemand(() =>
  bankedKernel([PROBE_RESPONSE, QUADRANTS, QUADRANTS, HARMONICS], (response, spectrum, array, harmonics) => {
    const [field, current, factor] = [response.read(), spectrum.read(), array.read()];
    harmonics.add(
      SIGNS.flatMap((signs, i) =>
        signs.map((sign, part) => field[part].times(current[i].times(factor[i])).times(sign)),
      ),
    );
  }),
);

/** The field of the probes under elements that share one solved current. It adds to that of a `Source`. */
export class ProbeSource {
  private readonly tables: SourceTables;
  private readonly response: Table;
  private readonly spectrum: ProductSum;
  private readonly arrayFactor: QuadrantFactor;

  constructor(design: Design, elements: readonly Element[], response: FarResponse, tables: SourceTables) {
    const [{ face, current }] = elements;
    const { highestOrder, mostBanks } = tables;
    const radius = faceRadius(design, face);
    const { voltagePerCharge } = probeSheets(design, face)(TYPICAL_Q_SQUARED);
    const height = scale(voltagePerCharge, 1 / wavenumberAt(design.frequencyHz));
    const products = [current.probe ?? []].flat().map((probe) => ({
      axial: pointByPoint({ axial: (kz) => multiply(height, toComplex(probe.axial(kz))) }),
      azimuthal: tabulate((n) => probe.azimuthal(n / radius), highestOrder),
    }));
    this.tables = tables;
    this.response = response.ofProbeOn(face);
    this.spectrum = new ProductSum(products, mostBanks);
    this.arrayFactor = arrayFactor(elements, tables);
  }

  addField(kz: LaneList, top: number, harmonics: Table): void {
    const { z: spectrum, arrayFactor: factor } = this.tables;
    this.spectrum.evaluate(kz, top, spectrum);
    this.arrayFactor.evaluate(kz, top, factor);
    radiateKernel()(top + 1, kz.banks, this.response.start, spectrum.start, factor.start, harmonics.start);
  }
}
