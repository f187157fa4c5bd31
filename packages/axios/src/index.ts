export { installJsonum } from './install.ts';
export { jsonumAxiosRequest } from './request.ts';
export { jsonumAxios } from './response.ts';
