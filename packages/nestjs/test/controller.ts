import {
  Body,
  Controller,
  Get,
  Header,
  HttpException,
  NotFoundException,
  Post,
  Req,
  Res,
  Sse,
  StreamableFile,
} from '@nestjs/common';
import { of } from 'rxjs';

@Controller()
export class EchoController {
  @Post('echo')
  echo(@Body() body: unknown) {
    return { body };
  }

  @Post('id')
  id(@Body('id') id: unknown) {
    return id;
  }

  @Post('type')
  type(@Body('id') id: unknown) {
    return { type: typeof id, weight: 2 };
  }

  @Post('raw')
  raw(@Req() { rawBody, body }) {
    return { raw: rawBody?.toString(), body };
  }

  @Post('res')
  res(@Body() body: unknown, @Res() response) {
    response.status(202).send({ body });
  }

  @Post('passthrough')
  @Header('Content-Type', 'application/problem+json')
  passthrough(@Body() body: unknown, @Res({ passthrough: true }) response) {
    response.header('X-Seen', 'yes');
    return { body };
  }

  @Post('missing')
  missing(@Body() body: unknown) {
    throw new NotFoundException({ body });
  }

  @Get('broken')
  broken() {
    throw new Error('Broken');
  }

  @Get('ordinary')
  ordinary() {
    return of({ a: [1.5, undefined, Number.NaN], at: new Date(0), text: '<é\u2028>' });
  }

  @Get('text')
  text() {
    return 'text';
  }

  @Get('nothing')
  nothing() {}

  @Get('file')
  file() {
    return new StreamableFile(Buffer.from('bytes'));
  }

  @Sse('events')
  events() {
    return of({ data: { a: 1.5 }, type: 'first', retry: 5 }, { data: 'a\nb', id: 'x' }, 'text');
  }
}

/** Middleware that refuses every request to `/locked` with this body. */
export const lockWith = (body) => (consumer) => {
  consumer
    .apply(() => {
      throw new HttpException(body, 423);
    })
    .forRoutes('locked');
};
