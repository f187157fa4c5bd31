import { stringify } from '@jsonum/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import { parseBody } from './parse-body.ts';

/** Makes request and reply bodies lossless on Express. */
export function useJsonumOnExpress(app: NestExpressApplication): void {
  app.useBodyParser('raw', { type: 'application/json' });
  app.use((request: Request, response: Response, next: NextFunction) => {
    response.json = (body) => {
      if (!response.get('Content-Type')) response.type('json');
      return response.send(stringify(body));
    };
    if (request.is('json') && Buffer.isBuffer(request.body)) {
      request.body = request.body.length > 0 ? parseBody(request.body) : {};
    }
    next();
  });
}
