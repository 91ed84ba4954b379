# Sources that react to congestion. Above a content of 4 they send more slowly, and above 8 they also
# start fewer bursts.
name: Sources that back off
sources:
  - type: feedback
    count: 10
    rates: [0, 1]
    generator: [[-0.5, 0.5], [1, -1]]
    above:
      - { level: 4, rates: [0, 0.8] }
      - { level: 8, rates: [0, 0.8], generator: [[-0.25, 0.25], [1, -1]] }
queue: { capacity: 4.5 }
levels: [2, 4, 6, 10]
