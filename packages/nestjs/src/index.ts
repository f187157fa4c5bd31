export { JsonumModule, type JsonumModuleOptions } from './module.ts';
export { JsonumPipe, type JsonumPipeOptions } from './pipe.ts';
