# spillway run leaky-bucket.yaml --plugin leaky-bucket.ts
name: Shaped ON-OFF sources
sources:
  - { type: leaky-bucket, count: 8, rate: 1, onTime: 1, offTime: 3, tokenRate: 0.5, depth: 1 }
queue: { capacity: 3 }
levels: [1]
measures: [overflow]
sweep:
  sources.0.depth: [0.25, 1, 4]
