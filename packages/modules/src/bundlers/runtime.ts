// A bundle reaches the core through this file, since under pnpm the application may not see it.

export { createDropIn } from '@jsonum/core';
