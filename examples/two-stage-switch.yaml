# Two concentrators with finite buffers feed one output port. Rates are cells a slot, and times are slots.
name: Two-stage ATM switch
time: slotted
sources:
  - { type: on-off, count: 8, rate: 1, onTime: 10, offTime: 50, to: east }
  - { type: on-off, count: 8, rate: 1, onTime: 10, offTime: 50, to: west }
queues:
  - { name: east, capacity: 4, buffer: 50, to: port }
  - { name: west, capacity: 4, buffer: 50, to: port }
  - { name: port, capacity: 6 }
watch: port
levels: [10, 60]
measures: [loss]
