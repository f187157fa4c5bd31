packages:
  - packages/*
  - test
  - test/compat
  - examples
  - examples/demo
  - bench
