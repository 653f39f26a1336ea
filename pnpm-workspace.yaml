packages:
  - packages/*
  - apps/*
  - examples/*
  - bench
  - tests
