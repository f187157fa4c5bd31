// A browser bundle runs class-transformer's ES module, whose storage the adapter cannot reach.

import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const ID = '512281913614499841';

const PROGRAM = `
  import 'reflect-metadata';
  import { Int64String } from '@jsonum/class-transformer';
  import { Type } from 'class-transformer';
  export { instanceToPlain, plainToInstance } from 'class-transformer';

  export class Above {}
  Reflect.decorate([Type(() => Number), Int64String()], Above.prototype, 'id');
  export class Subclass extends Above {}
  Reflect.decorate([Type(() => Number)], Subclass.prototype, 'id');
`;

test("a @Type above ours is overruled there, and a subclass's never rounds", async () => {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: import.meta.dirname },
    tsconfig: `${import.meta.dirname}/../tsconfig.base.json`,
    bundle: true,
    write: false,
    globalName: 'bundled',
  });
  const { Above, Subclass, instanceToPlain, plainToInstance } = runInThisContext(
    `(() => { ${outputFiles[0].text}; return bundled; })()`,
  );
  expect(instanceToPlain(plainToInstance(Above, { id: ID }))).toEqual({ id: ID });

  const instance = plainToInstance(Subclass, { id: ID });
  expect(instance.id).toBe(BigInt(ID));
  expect(() => instanceToPlain(instance)).toThrow('Above.id: Its @Type could round the value');
  expect(instanceToPlain(plainToInstance(Subclass, { id: '7' }))).toEqual({ id: 7 });
});
