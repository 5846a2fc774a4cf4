import { NODES } from './quadrature.ts';

/* The polynomial through the values at a panel's Kronrod nodes, with x from −1 to 1. */

const BARYCENTRIC = NODES.map((node, i) =>
  NODES.reduce((weight, other, k) => (k === i ? weight : weight / (node - other)), 1),
);

/** Writes the weight that each node's value has at x. */
export function weightsAt(x: number, weights: Float64Array): void {
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) {
    weights[i] = BARYCENTRIC[i] / (x - NODES[i] || 1e-200);
    sum += weights[i];
  }
  for (let i = 0; i < NODES.length; i++) weights[i] /= sum;
}

const DEGREE = NODES.length - 1;

/** The weights that give its two highest Chebyshev coefficients, which bound its error. */
export const TAIL_WEIGHTS = [
  Float64Array.from(BARYCENTRIC, (weight) => weight / 2 ** (DEGREE - 1)),
  Float64Array.from(BARYCENTRIC, (weight, i) => (weight * NODES[i]) / 2 ** (DEGREE - 2)),
];
