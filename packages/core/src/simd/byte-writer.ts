/** Enough for a count in any module that a kernel makes: 2²¹. */
const PADDED_LENGTH = 3;

/** Writes the numbers, names and sized parts of the WebAssembly binary format. */
export class ByteWriter {
  private buffer = new Uint8Array(1 << 14);
  private length = 0;
  private readonly double = new Float64Array(1);
  private readonly doubleBytes = new Uint8Array(this.double.buffer);

  /** All that was written. It lasts until the next write, which starts afresh. */
  finish(): Uint8Array {
    const written = this.buffer.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  byte(value: number): void {
    if (this.length === this.buffer.length) this.grow();
    this.buffer[this.length++] = value;
  }

  bytes(values: ArrayLike<number>): void {
    if (this.length + values.length > this.buffer.length) this.grow();
    this.buffer.set(values, this.length);
    this.length += values.length;
  }

  /** A byte, then an integer in LEB128. One that is not negative reads the same as signed and as unsigned. */
  tagged(tag: number, value: number): void {
    this.byte(tag);
    for (; value >= 0x40 || value < -0x40; value >>= 7) this.byte((value & 0x7f) | 0x80);
    this.byte(value & 0x7f);
  }

  float64(value: number): void {
    this.double[0] = value;
    this.bytes(this.doubleBytes);
  }

  name(text: string): void {
    this.bytes([text.length, ...[...text].map((letter) => letter.charCodeAt(0))]);
  }

  /** What `write` writes, after its size. */
  sized(write: () => void): void {
    const start = this.length;
    this.bytes(new Uint8Array(PADDED_LENGTH));
    write();
    const size = this.length - start - PADDED_LENGTH;
    this.buffer.set([(size & 0x7f) | 0x80, ((size >> 7) & 0x7f) | 0x80, size >> 14], start);
  }

  private grow(): void {
    const larger = new Uint8Array(2 * this.buffer.length);
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
