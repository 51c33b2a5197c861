export { ReadError } from './formats/dataset.ts';
