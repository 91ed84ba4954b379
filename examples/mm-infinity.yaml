# Flows arrive at rate 10 and last 1 on average, so about 10 are active. The link carries 15.
name: M/M/∞ input
sources:
  - { type: flows, arrivalRate: 10, duration: 1, rate: 1 }
queue: { capacity: 15 }
levels: [1, 5, 10, 30]
measures: [overflow, loss, congestion-area]
