packages:
  - packages/*
  - test
  - test/compat
  - examples
  - examples/demo
  - bench

# pnpm links an optional peer that any package here has, so `npm test` would install test/compat's.
overrides:
  drizzle-orm>@electric-sql/pglite: "-"
  tsdown>@arethetypeswrong/core: "-"
  tsdown>publint: "-"
