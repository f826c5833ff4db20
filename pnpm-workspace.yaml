packages:
  - packages/*
  - bench
  - test
savePrefix: ""
