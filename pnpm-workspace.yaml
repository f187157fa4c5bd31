packages:
  - packages/*
  - test
  - examples
  - examples/demo
  - bench
