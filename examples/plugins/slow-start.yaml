# spillway run slow-start.yaml --plugin slow-start.ts
name: Sources that start slowly
sources:
  - { type: slow-start, count: 4, rate: 2, offTime: 4, rampTime: 0.5, onTime: 1 }
queue: { capacity: 4.5 }
levels: [2, 8, 18]
measures: [overflow]
