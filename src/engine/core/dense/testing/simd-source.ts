// The source of ../simd-code.ts, in WebAssembly text. After a change, `npx vitest run dense -u` assembles it.
// A tile of 4 × 4 doubles is held in the eight vectors $t0 to $t7.

const each = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');

const advance = (name: string, by: number) =>
  `(local.set $${name} (i32.add (local.get $${name}) (i32.const ${by})))`;

const toBytes = (name: string) => `(local.set $${name} (i32.shl (local.get $${name}) (i32.const 3)))`;

const loadOwn = (line: number) =>
  `(local.set $own (v128.load64_splat offset=${8 * line} (local.get $first)))`;

const kernel = (name: string, row: string, after: string) => `
  (func (export "${name}")
    (param $first i32) (param $second i32) (param $rows i32) (param $tile i32) (param $sums i32)
    (local $own v128) (local $half0 v128) (local $half1 v128) (local $total v128)
    ${each(8, (t) => `(local $t${t} v128)`)}
    ${['first', 'second', 'tile', 'sums'].map(toBytes).join('\n')}
    ${each(8, (t) => `(local.set $t${t} (v128.load offset=${16 * t} (local.get $tile)))`)}
    (loop $row
      ${each(2, (half) => `(local.set $half${half} (v128.load offset=${16 * half} (local.get $second)))`)}
      ${row}
      ${advance('first', 32)}
      ${advance('second', 32)}
      (br_if $row (local.tee $rows (i32.sub (local.get $rows) (i32.const 1)))))
    ${after})`;

const pair = (operation: string, t: number) =>
  `(f64x2.${operation} (local.get $own) (local.get $half${t % 2}))`;

const summing = (name: string, operation: string) =>
  kernel(
    name,
    each(8, (t) => {
      const add = `(local.set $t${t} (f64x2.add (local.get $t${t}) ${pair(operation, t)}))`;
      return t % 2 === 0 ? `${loadOwn(t / 2)} ${add}` : add;
    }),
    each(8, (t) => `(v128.store offset=${16 * t} (local.get $tile) (local.get $t${t}))`),
  );

const weighed = (t: number) => `(f64x2.mul ${pair('pmin', t)} (local.get $t${t}))`;

const weighLine = (line: number) => `${loadOwn(line)}
  (local.set $total (f64x2.add (local.get $total) (f64x2.add ${weighed(2 * line)} ${weighed(2 * line + 1)})))`;

const weighRow = `
  (local.set $total (v128.load (local.get $sums)))
  ${each(4, weighLine)}
  (v128.store (local.get $sums) (local.get $total))
  ${advance('sums', 16)}`;

const scaled = (name: string) => `(f64x2.mul (local.get $${name}Twice) (v128.load (local.get $${name})))`;

const combine = `
  (func (export "combine")
    (param $to i32) (param $first i32) (param $firstFactor f64) (param $second i32) (param $secondFactor f64)
    (param $count i32) (local $firstTwice v128) (local $secondTwice v128)
    ${['to', 'first', 'second'].map(toBytes).join('\n')}
    (local.set $firstTwice (f64x2.splat (local.get $firstFactor)))
    (local.set $secondTwice (f64x2.splat (local.get $secondFactor)))
    (loop $pair
      (v128.store (local.get $to) (f64x2.add ${scaled('first')} ${scaled('second')}))
      ${['to', 'first', 'second'].map((name) => advance(name, 16)).join('\n')}
      (br_if $pair (local.tee $count (i32.sub (local.get $count) (i32.const 2))))))`;

export const SIMD_SOURCE = `(module
  (import "host" "memory" (memory 0))
  ${summing('product', 'mul')}
  ${summing('minimum', 'pmin')}
  ${kernel('weigh', weighRow, '')}
  ${combine})`;
