# M/M/1/K at load 0.8. The exact loss is 0.2·0.8^K ÷ (1 − 0.8^(K+1)): 0.0235 at K = 10 and 2.66e-5 at K = 40.
name: M/M/1/K
sources:
  - { type: constant, rate: 0.8 }
queue: { service: 1, arrivals: poisson }
levels: [10, 40]
measures: [loss]
