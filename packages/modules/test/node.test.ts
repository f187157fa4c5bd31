import { testOnNode } from './on-node.ts';

testOnNode(process.execPath);
