# Thirty bursty sources share an ATM link that carries 8 cells a slot.
# Each sends a cell a slot for 100 slots on average, then rests for 900.
name: ATM multiplexer
time: slotted
sources:
  - { type: on-off, count: 30, rate: 1, onTime: 100, offTime: 900 }
queue: { capacity: 8 }
levels: [200, 400, 600, 800, 1000, 1200]
