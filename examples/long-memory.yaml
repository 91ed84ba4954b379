# The longer the memory, the less a buffer helps: fractional Brownian input with three Hurst parameters.
name: Fractional Brownian input
time: slotted
sources:
  - { type: gaussian, process: fbm, mean: 10, variance: 1, hurst: 0.5 }
queue: { capacity: 12 }
levels: [1, 3, 10, 30]
measures: [overflow]
sweep:
  sources.0.hurst: [0.5, 0.7, 0.9]
