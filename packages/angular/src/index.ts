export { jsonumInterceptor } from './interceptor.ts';
