packages:
  - packages/*
  - test
  - examples
  - bench
