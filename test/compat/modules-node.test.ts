import { basename, delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testOnNode } from '../../packages/modules/test/on-node.ts';

const NODES = process.env.NEWER_NODES?.split(delimiter) ?? [];

test('NEWER_NODES gives the newer versions of Node', () => {
  expect(NODES).not.toEqual([]);
});

describe('this Node', () => testOnNode(process.execPath));

describe.each(NODES.map((node) => [basename(join(node, '../..')), node]))('%s', (_, node) => {
  testOnNode(node);
});
