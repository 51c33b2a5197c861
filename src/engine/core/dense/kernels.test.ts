import { afterEach, expect, test, vi } from 'vitest';
import loadWabt from 'wabt';
import { seededRandom } from '../random.ts';
import { createKernels, plainKernels, simdKernels } from './kernels.ts';
import { SIMD_SOURCE } from './testing/simd-source.ts';

afterEach(() => vi.unstubAllGlobals());

test('the stored vector code is what its source assembles to', async () => {
  const module = (await loadWabt()).parseWat('kernels.wat', SIMD_SOURCE, { simd: true });
  const hex = Buffer.from(module.toBinary({}).buffer).toString('hex');
  const file = `// Assembled from testing/simd-source.ts by kernels.test.ts.\nexport const SIMD_CODE =\n  '${hex}';\n`;
  await expect(file).toMatchFileSnapshot('simd-code.ts');
});

test.each([
  ['product', [0, 60, 15, 120, 140]],
  ['minimum', [0, 60, 15, 120, 140]],
  ['weigh', [0, 60, 15, 120, 140]],
  ['combine', [10, 10, 0.3, 61, 1.7, 38]],
])('%s gives the same bits with and without vectors', (name, args) => {
  const before = Float64Array.from({ length: 200 }, seededRandom(1));
  const [plain, simd] = [plainKernels(200), simdKernels(200)].map((kernels) => {
    kernels.heap.set(before);
    kernels[name](...args);
    return kernels.heap.slice(0, 200);
  });
  expect(plain).not.toEqual(before);
  expect(simd).toEqual(plain);
});

test('without WebAssembly the plain kernels take over', () => {
  vi.stubGlobal('WebAssembly', undefined);
  const { heap, product } = createKernels(24);
  heap.set([1, 2, 3, 4, 1, 10, 100, 1000]);
  product(0, 4, 1, 8, 0);
  expect([...heap.subarray(8, 16)]).toEqual([1, 10, 100, 1000, 2, 20, 200, 2000]);
});
