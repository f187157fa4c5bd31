export { registerNumberClass } from './number-class.ts';
export { jsonumTransformer, registerJsonum } from './transformer.ts';
