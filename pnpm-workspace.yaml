packages:
  - packages/*
  - test
savePrefix: ""
