// Large tables are written straight into bytes: strings for their cells would take most of the time.
import { NUMBER_BYTES, putNumber } from './decimal.ts';

const PIECE_BYTES = 1 << 16;
/** Texts are copied four bytes at a time, so up to three more than their length. */
const SLACK = 4;

const encoder = new TextEncoder();

/** Many texts as UTF-8 in one buffer, to be copied again and again. */
export class EncodedTexts {
  private readonly offset: Int32Array;
  private readonly view: DataView;

  constructor(count: number, text: (index: number) => string) {
    const all = new ByteSink();
    this.offset = new Int32Array(count + 1);
    for (let i = 0; i < count; i++) {
      all.text(text(i));
      this.offset[i + 1] = all.length;
    }
    all.reserve(SLACK);
    this.view = all.view;
  }

  lengthOf(index: number): number {
    return this.offset[index + 1] - this.offset[index];
  }

  /** Gives the place after the text. */
  put(into: DataView, at: number, index: number): number {
    const start = this.offset[index];
    const count = this.offset[index + 1] - start;
    for (let i = 0; i < count; i += 4) into.setUint32(at + i, this.view.getUint32(start + i, true), true);
    return at + count;
  }
}

export class ByteSink {
  length = 0;
  view = new DataView(new ArrayBuffer(1024));
  /** Kept here, since asking the view is slow. */
  private capacity = this.view.byteLength;

  /** Makes room for so many more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.capacity) return;
    const bytes = new Uint8Array(2 * (this.length + count));
    bytes.set(new Uint8Array(this.view.buffer, 0, this.length));
    this.view = new DataView(bytes.buffer);
    this.capacity = bytes.length;
  }

  byte(code: number): void {
    this.reserve(1);
    this.view.setUint8(this.length++, code);
  }

  number(value: number): void {
    this.reserve(NUMBER_BYTES);
    this.length = putNumber(this.view, this.length, value);
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    const { view, length } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) {
        const bytes = encoder.encode(text);
        new Uint8Array(view.buffer).set(bytes, length);
        this.length += bytes.length;
        return;
      }
      view.setUint8(length + i, code);
    }
    this.length += text.length;
  }

  copy(texts: EncodedTexts, index: number): void {
    this.reserve(texts.lengthOf(index) + SLACK);
    this.length = texts.put(this.view, this.length, index);
  }

  /** Gives what has been written, and starts again. */
  take(): Uint8Array {
    const piece = new Uint8Array(this.view.buffer, 0, this.length).slice();
    this.length = 0;
    return piece;
  }
}

/** Calls `row` for 0 up to `count`, and gives what it writes in pieces. */
export function* inPieces(
  count: number,
  row: (sink: ByteSink, index: number) => void,
): Generator<Uint8Array> {
  const sink = new ByteSink();
  const fill = (first: number): number => {
    let next = first;
    while (next < count && sink.length < PIECE_BYTES) row(sink, next++);
    return next;
  };
  for (let next = 0; next < count; ) {
    next = fill(next);
    yield sink.take();
  }
}
