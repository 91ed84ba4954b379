# Calls with silence suppression share a T1 line. Results are in bits.
name: Voice multiplexer
sources:
  - { type: on-off, count: 48, rate: 64 kbit/s, onTime: 352 ms, offTime: 650 ms }
queue: { capacity: 1.536 Mbit/s }
# The line empties 9.6 kB in 50 ms.
levels: [0 kB, 9.6 kB, 19.2 kB, 48 kB]
