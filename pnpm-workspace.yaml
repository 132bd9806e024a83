packages:
  - packages/*
  - examples/*
  - tools/*
  - benchmarks
# Scripts never install by themselves: `npm start` and `npm test` do that once, up front.
verifyDepsBeforeRun: false
allowBuilds:
  esbuild: false
  msgpackr-extract: false
  protobufjs: false
