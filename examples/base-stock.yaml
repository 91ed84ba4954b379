# A make-to-stock system. The machine works while the stock is below its base level x, so the shortfall
# from x is a queue, with demand as its input and production as its capacity. A slot is a day.
#   spillway size examples/base-stock.yaml --target 1% --vary buffer --measure overflow
# gives the least x with P(shortfall > x) <= 1%: orders are waiting at the end of 1 day in 100.
# Shortfalls are whole, so a base stock of x + 1 holds the chance of an empty shelf, P(shortfall >= x + 1), to 1%.
name: Base stock with a machine that fails
time: slotted
sources:
  # Quiet, ordinary and busy days.
  - type: markov
    rates: [2, 6, 11]
    transitions:
      - [0.6, 0.3, 0.1]
      - [0.2, 0.6, 0.2]
      - [0.1, 0.5, 0.4]
queue:
  # Ten units a day. It fails after 20 days and is mended in 2, on average.
  capacity:
    rates: [10, 0]
    transitions:
      - [0.95, 0.05]
      - [0.5, 0.5]
levels: [20, 40, 60, 80]
measures: [overflow]
