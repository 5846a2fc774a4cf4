import { difference, negate, product, type Real, reciprocal, squareRoot, sum } from './real.ts';

/** A complex expression in a kernel. Its methods record arithmetic; the compiled kernel does it. */
export class Term {
  readonly re: Real;
  readonly im: Real;

  constructor(re: Real, im: Real = 0) {
    this.re = re;
    this.im = im;
  }

  plus(other: Term): Term {
    return new Term(sum(this.re, other.re), sum(this.im, other.im));
  }

  minus(other: Term): Term {
    return new Term(difference(this.re, other.re), difference(this.im, other.im));
  }

  times(factor: Term | number): Term {
    if (typeof factor === 'number') return new Term(product(this.re, factor), product(this.im, factor));
    const { re, im } = factor;
    return new Term(
      difference(product(this.re, re), product(this.im, im)),
      sum(product(this.re, im), product(this.im, re)),
    );
  }

  inverse(): Term {
    if (this.im === 0) return new Term(reciprocal(this.re));
    return this.conjugate().times(this.squaredMagnitude().inverse());
  }

  conjugate(): Term {
    return new Term(this.re, negate(this.im));
  }

  squaredMagnitude(): Term {
    return new Term(sum(product(this.re, this.re), product(this.im, this.im)));
  }

  /** Of a real value that is not negative. */
  sqrt(): Term {
    return new Term(squareRoot(this.re));
  }

  /** Marking a value as real spares the kernel all work on its imaginary part. */
  real(): Term {
    return new Term(this.re);
  }

  imaginary(): Term {
    return new Term(this.im);
  }
}

export const ZERO = new Term(0);
export const ONE = new Term(1);
export const J = new Term(0, 1);
