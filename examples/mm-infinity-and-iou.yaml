# M/M/∞ input (λ = 10, μ = 1) beside the Gaussian input with the same mean and covariance.
# With --report, the pictures show a sample path of each and how each overflows.
name: M/M/∞ and its Gaussian counterpart
sources:
  - { type: flows, arrivalRate: 10, duration: 1, rate: 1 }
queue: { capacity: 15 }
levels: [2, 5, 10, 25]
measures: [overflow]
sweep:
  - { sources.0.type: flows }
  - { sources.0: { type: gaussian, process: iou, mean: 10, variance: 10, timescale: 1 } }
