# The three tables of C. Lemieux and P. L'Ecuyer, "An Empirical Comparison of Diffusion Approximations and
# Simulation in ATM Networks" (Les Cahiers du GERAD G-98-23, 1998): a case for each of their nine figures.
#
#   npm start -- compare examples/atm-tables.yaml --report atm.html
#
# docs/atm-study.md says what the results show.
name: ATM multiplexer
time: slotted
sources:
  - { type: on-off, count: 15, rate: 1, onTime: 100, offTime: 900 }
queue: { capacity: 4 }
levels: [450]
sweep:
  # Long bursts, at load 0.375
  - name: Table 1, N = 15
    sources.0.count: 15
    queue.capacity: 4
    levels: [450, 550, 650, 750, 850]
  - name: Table 1, N = 30
    sources.0.count: 30
    queue.capacity: 8
    levels: [200, 300, 400, 550, 600]
  - name: Table 1, N = 45
    sources.0.count: 45
    queue.capacity: 12
    levels: [200, 300, 400, 450, 550, 650, 750, 850]
  - name: Table 1, N = 60
    sources.0.count: 60
    queue.capacity: 16
    levels: [200, 256, 300, 350, 400]
  # Long bursts, at load 0.278
  - name: Table 2, N = 25
    sources.0.count: 25
    queue.capacity: 9
    levels: [75, 150, 225, 300, 400, 500]
  - name: Table 2, N = 50
    sources.0.count: 50
    queue.capacity: 18
    levels: [16, 32, 64, 80, 128, 200]
  # Short bursts, at load 0.75
  - name: Table 3, N = 15
    sources.0.count: 15
    sources.0.onTime: 4
    sources.0.offTime: 16
    queue.capacity: 4
    levels: [75, 100, 125, 150, 175]
  - name: Table 3, N = 30
    sources.0.count: 30
    sources.0.onTime: 4
    sources.0.offTime: 16
    queue.capacity: 8
    levels: [50, 75, 100, 150]
  - name: Table 3, N = 45
    sources.0.count: 45
    sources.0.onTime: 4
    sources.0.offTime: 16
    queue.capacity: 12
    levels: [50, 75, 100, 125, 150]
