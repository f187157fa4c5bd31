// A real `nest build` with the swagger plug-in, beside the same application without jsonum.

import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { run } from '../support/run.ts';
import { createProject, installed, packRoot } from './project.ts';

/** Nest's command needs a later Node than 20. */
const [NODE] = process.env.NEWER_NODES.split(delimiter);

const ID = { type: 'string', format: 'int64' };
const MONEY = { type: 'string', format: 'decimal' };

/** Each property as it is declared with jsonum and without, and what its number becomes. */
const PROPERTIES = {
  total: ['@DecimalString() total!: JsonNumber', 'total!: string', MONEY],
  tip: ['@IsOptional() @DecimalString() tip?: JsonNumber', '@IsOptional() tip?: string', MONEY],
  parts: ['@DecimalString() parts!: JsonNumber[]', 'parts!: string[]', MONEY],
  net: [
    '@DecimalNumber({ precision: 6, places: 2, as: Big }) net!: Big',
    'net!: string',
    { type: 'number', format: 'decimal', minimum: -9999.99, maximum: 9999.99 },
  ],
  fee: ['@DecimalString({ places: 2, as: Decimal }) fee!: Decimal', 'fee!: string', MONEY],
  ids: ['@Int64String() ids!: bigint[] | null', 'ids!: string[] | null', ID],
  grid: ['@Int64String() grid!: bigint[][]', 'grid!: string[][]', ID],
  // SWC's metadata shows neither that this is an array, nor that `Id` is a string.
  seen: ['@Int64String({ each: true }) seen!: readonly bigint[]', 'seen!: string[]', ID],
  key: ["@Int64String({ as: 'string' }) key!: Id", 'key!: Id', ID],
};

const IMPORTS = `
import Big from 'big.js';
import { Decimal } from 'decimal.js';
import { JsonNumber } from 'jsonum';
import { DecimalNumber, DecimalString, Int64String } from 'jsonum/class-transformer/validator';`;

const dto = (imports, column) => `${imports}
import { IsOptional } from 'class-validator';

type Id = string;

export class Order {
  ${Object.values(PROPERTIES)
    .map((forms) => `${forms[column]};`)
    .join('\n')}
}`;

const controller = (name) => `
import { Body, ClassSerializerInterceptor, Controller, Post, UseInterceptors } from '@nestjs/common';
import { Order } from './${name}.dto.js';

@Controller()
@UseInterceptors(ClassSerializerInterceptor)
export class OrdersController {
  @Post() create(@Body() order: Order): Order {
    return order;
  }
}`;

const main = (hasMetadataFile) => `
import { Module, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { JsonumModule } from 'jsonum/nestjs';
import { OrdersController as Exact } from './exact.controller.js';
import { OrdersController as Stock } from './stock.controller.js';
${hasMetadataFile ? "import metadata from './metadata.js';" : ''}

@Module({ controllers: [Stock] })
class StockModule {}

@Module({ imports: [JsonumModule.forRoot()], controllers: [Exact] })
class ExactModule {}

async function main() {
  ${hasMetadataFile ? 'await SwaggerModule.loadPluginMetadata(metadata);' : ''}
  const stock = await NestFactory.create(StockModule, { logger: false });
  const exact = await NestFactory.create(ExactModule, { logger: false });
  const documents = [stock, exact].map((app) =>
    SwaggerModule.createDocument(app, new DocumentBuilder().build()),
  );
  await exact.useGlobalPipes(new ValidationPipe({ transform: true })).listen(0, '127.0.0.1');
  const replies: unknown[] = [];
  for (const body of process.argv.slice(2)) {
    const headers = { 'content-type': 'application/json' };
    const reply = await fetch(await exact.getUrl(), { method: 'POST', headers, body });
    replies.push([reply.status, await reply.text()]);
  }
  await exact.close();
  console.log(JSON.stringify({ documents, replies }));
}
main();`;

const body = (net) =>
  `{"total":"10.50","parts":["0.1"],"net":${net},"fee":"1.00","ids":["512281913614499841"],` +
  '"grid":[["1"]],"seen":["2"],"key":"3"}';

function withNumber(schema, number) {
  if (!schema.items) return { ...schema, ...number };
  return { ...schema, items: withNumber(schema.items, number) };
}

const shared = {};
beforeAll(async () => {
  shared.project = await createProject('nest-build', [
    // A dependency of swagger reports each install from a script.
    '--ignore-scripts',
    await packRoot(),
    ...['common', 'core', 'platform-express', 'swagger'].map((name) =>
      installed(`@nestjs/${name}`, 'test'),
    ),
    ...[
      'big.js',
      'decimal.js',
      'class-transformer',
      'class-validator',
      'reflect-metadata',
      'rxjs',
    ].map((name) => installed(name, 'test')),
    '@nestjs/cli@12.0.15',
    '@swc/cli@0.8.2',
    '@swc/core@1.16.31',
    '@types/big.js@7.0.0',
    '@types/node@20.19.43',
    'typescript@5.9.3',
  ]);
});

test.each([
  ['tsc', 'commonjs'],
  ['tsc', 'module'],
  ['swc', 'commonjs'],
  ['swc', 'module'],
])('%s, as %s', async (builder, type) => {
  const { project } = shared;
  const name = `${builder}-${type}`;
  const cwd = join(project.folder, name);
  const isSwc = builder === 'swc';
  mkdirSync(join(cwd, 'src'), { recursive: true });
  const files = {
    'package.json': { private: true, type },
    'nest-cli.json': {
      compilerOptions: {
        builder,
        typeCheck: isSwc,
        plugins: [{ name: '@nestjs/swagger', options: { esmCompatible: type === 'module' } }],
      },
    },
    '.swcrc': { module: { type: type === 'module' ? 'es6' : 'commonjs' } },
    'tsconfig.json': {
      compilerOptions: {
        module: 'nodenext',
        target: 'es2023',
        outDir: 'dist',
        rootDir: 'src',
        strict: true,
        skipLibCheck: true,
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
      },
    },
    'src/exact.dto.ts': dto(IMPORTS, 0),
    'src/stock.dto.ts': dto('', 1),
    'src/exact.controller.ts': controller('exact'),
    'src/stock.controller.ts': controller('stock'),
    'src/main.ts': main(isSwc),
    // The build writes this file, but first checks the types of what imports it.
    ...(isSwc && { 'src/metadata.ts': 'export default async () => ({});' }),
  };
  for (const [file, content] of Object.entries(files))
    project.write(
      join(name, file),
      typeof content === 'string' ? content : JSON.stringify(content),
    );

  await run(NODE, [project.bin('nest'), 'build'], { cwd });
  const bodies = ['10.5', '10.999', '[1]'].map(body);
  const { documents, replies } = JSON.parse(await run(NODE, ['dist/main.js', ...bodies], { cwd }));

  const [stock, exact] = documents;
  const { properties } = stock.components.schemas.Order;
  for (const [key, [, , number]] of Object.entries(PROPERTIES))
    properties[key] = withNumber(properties[key], number);
  for (const { components } of documents) components.schemas.Order.required.sort();
  expect(exact).toEqual(stock);
  expect(replies).toEqual([
    [201, body('10.50')],
    [400, expect.stringContaining('net: Expected at most 2 decimal places, found 10.999')],
    [400, expect.stringContaining('net: Expected decimal, found an array')],
  ]);
});
