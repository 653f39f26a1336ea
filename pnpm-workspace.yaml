packages:
  - packages/*
  - apps/*
  - examples/*
  - bench
