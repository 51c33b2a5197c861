import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { withResolution } from './png-resolution.ts';

it('records one resolution before the pixels, and leaves those as they were', () => {
  const picture = new PNG({ width: 3, height: 2 });
  picture.data.fill(200);
  const bytes = Buffer.from(withResolution(withResolution(PNG.sync.write(picture), 96), 600));
  expect(PNG.sync.read(bytes).data).toEqual(picture.data);
  expect(bytes.toString('latin1').match(/pHYs|IDAT/g)).toEqual(['pHYs', 'IDAT']);
  // As Pillow writes it for 600 dpi, checksum included.
  expect(bytes.toString('hex')).toContain('000000097048597300005c4600005c460114944341');
});
