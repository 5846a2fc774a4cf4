import { DEGREE, wavenumberAt } from '../constants.ts';
import { type Element, faceRadius, type Stack } from '../design.ts';
import { repeatedRings } from '../farfield/array-factor.ts';
import { columnFactor } from '../farfield/column-factor.ts';
import { type Product, ProductSum, pointByPoint, QUADRANTS, tabulate } from '../farfield/product-sum.ts';
import { groupBy } from '../math/collections.ts';
import { add, type Complex, type ComplexLike, complex, multiply, polar, toComplex } from '../math/complex.ts';
import type { SeparableTerm, SurfaceVector } from '../plugins/current.ts';
import { compiledOnDemand, kernel } from '../simd/kernel.ts';
import type { LaneList } from '../simd/lane-list.ts';
import { LANES, Table } from '../simd/table.ts';
import { type ProbeSheets, probeSheets } from '../stack/probe.ts';
import { type Load, PROBE_SHEETS } from './flux-kernels.ts';

const addProduct = compiledOnDemand(() =>
  kernel([QUADRANTS, QUADRANTS, QUADRANTS], (spectrum, array, total) =>
    total.add(spectrum.read().map((value, i) => value.times(array.read()[i]))),
  ),
);

/** Adds one source, at two values of kz in rad/m. */
type Contribution = (kz: LaneList) => void;

/**
 * The spectrum of all that lies on one face, at a list of orders and their negatives. Row 0 of a `ProductSum` has
 * only one sign, so here the orders start at row 1. Each element must have a spectrum. Make it in `withTables`.
 */
export class FaceCurrents {
  readonly load: Load;
  /** For the `FACE` of flux-kernels.ts: the axial, azimuthal and probe currents, and the probe's sheets. */
  readonly addresses: readonly number[];
  private readonly orders: readonly number[];
  private readonly radius: number;
  private readonly k0: number;
  private readonly totals: Record<'z' | 'phi' | 'probe', Table>;
  private readonly spectrum: Table;
  private readonly arrayFactor: Table;
  private readonly sheets: Table;
  private readonly sheetsAt: (qSquared: Complex) => ProbeSheets;
  private readonly contributions: readonly Contribution[];
  private readonly addProduct = addProduct();

  constructor(stack: Stack, elements: readonly Element[], orders: readonly number[]) {
    const [{ face }] = elements;
    const table = (): Table => new Table(QUADRANTS.width, orders.length + 1);
    this.load = elements.some(({ current }) => current.probe) ? 'fed current' : 'current';
    this.orders = orders;
    this.radius = faceRadius(stack, face);
    this.k0 = wavenumberAt(stack.frequencyHz);
    this.totals = { z: table(), phi: table(), probe: table() };
    this.spectrum = table();
    this.arrayFactor = table();
    this.sheets = new Table(PROBE_SHEETS.width, orders.length);
    this.sheets.clear(orders.length);
    this.sheetsAt = probeSheets(stack, face);
    this.addresses = [...Object.values(this.totals).map((total) => total.at(1)), this.sheets.start];
    this.contributions = groupBy(elements, ({ current }) => current).flatMap((alike) => this.sourceOf(alike));
  }

  /** Takes kz in rad/m. */
  sample(kz: LaneList): void {
    for (const total of Object.values(this.totals)) total.clear(this.orders.length + 1);
    for (const contribute of this.contributions) contribute(kz);
    if (this.load !== 'fed current') return;
    const { values } = kz;
    for (let lane = 0; lane < LANES; lane++)
      for (let row = 0; row < this.orders.length; row++) {
        const qSquared = (values[lane] ** 2 + (this.orders[row] / this.radius) ** 2) / this.k0 ** 2;
        const { alpha, beta, local } = this.sheetsAt(complex(qSquared));
        this.sheets.set(row, 0, lane, alpha.re);
        this.sheets.set(row, 1, lane, beta.re, beta.im);
        this.sheets.set(row, 2, lane, local.re, local.im);
      }
  }

  private sourceOf(alike: readonly Element[]): Contribution[] {
    const { spectrum = [], probe } = alike[0].current;
    const array = new ProductSum(this.arrayProducts(alike));
    const surface =
      typeof spectrum === 'function'
        ? [this.pointwise(spectrum)]
        : groupBy(spectrum, ({ component }) => component).map((terms) =>
            this.separable(terms, this.totals[terms[0].component]),
          );
    // Lengths are times k0, so a probe of one ampere weighs as much as a sheet of 1/k0 A·m.
    const probes = [probe ?? []].flat().map(({ axial, azimuthal }) => ({
      axial: (kz: number) => multiply(toComplex(axial(kz)), complex(1 / this.k0)),
      azimuthal,
    }));
    return [
      (kz) => array.evaluate(kz, this.orders.length, this.arrayFactor),
      ...surface,
      ...probes.map((term) => this.separable([term], this.totals.probe)),
    ];
  }

  private byRow(value: (n: number) => ComplexLike): Table {
    const { orders } = this;
    return tabulate((row) => row && value(Math.sign(row) * orders[Math.abs(row) - 1]), orders.length);
  }

  private arrayProducts(elements: readonly Element[]): Product[] {
    return repeatedRings(elements).map(({ pattern, copies }) => ({
      axial: columnFactor(copies, 1),
      azimuthal: this.byRow((n) =>
        pattern.map(({ phiDeg, weight }) => multiply(weight, polar(1, -n * phiDeg * DEGREE))).reduce(add),
      ),
    }));
  }

  private addSpectrumTo(total: Table): void {
    this.addProduct(this.orders.length + 1, this.spectrum.start, this.arrayFactor.start, total.start);
  }

  private separable(terms: readonly Omit<SeparableTerm, 'component'>[], total: Table): Contribution {
    const products = terms.map((term) => ({
      axial: pointByPoint(term),
      azimuthal: this.byRow((n) => term.azimuthal(n / this.radius)),
    }));
    const sum = new ProductSum(products);
    return (kz) => {
      sum.evaluate(kz, this.orders.length, this.spectrum);
      this.addSpectrumTo(total);
    };
  }

  private pointwise(spectrum: (kz: number, ks: number) => SurfaceVector): Contribution {
    return (kz) => {
      const values = Array.from(kz.values, (axial) =>
        this.orders.map((n) =>
          [axial, -axial].flatMap((k) => [spectrum(k, n / this.radius), spectrum(k, -n / this.radius)]),
        ),
      );
      for (const component of ['z', 'phi'] as const) {
        for (let lane = 0; lane < LANES; lane++)
          for (let row = 0; row < this.orders.length; row++)
            for (let quadrant = 0; quadrant < QUADRANTS.width; quadrant++) {
              const { re, im } = toComplex(values[lane][row][quadrant][component] ?? 0);
              this.spectrum.set(row + 1, quadrant, lane, re, im);
            }
        this.addSpectrumTo(this.totals[component]);
      }
    };
  }
}
