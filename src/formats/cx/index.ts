export { type CxKind, cxKind, isCx, readCxHeader } from './container.ts';
export { type Cxb, readCxb, writeCxb } from './cxb.ts';
export { readCxg, writeCxg } from './cxg.ts';
export { type Cxl, readCxl, writeCxl } from './cxl.ts';
export { type Cxp, readCxp, writeCxp } from './cxp.ts';
export { type Identity, identify } from './identity.ts';
