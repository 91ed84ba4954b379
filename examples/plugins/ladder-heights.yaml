# spillway run ladder-heights.yaml --plugin ladder-heights.mjs --method ladder-heights
name: Delay in an M/M/1 queue
sources:
  - { type: constant, rate: 0.5 }
queue: { service: 1 }
levels: [2, 10]
measures: [delay]
