# Admission control: how many video calls fit on a link that also carries 40 voice calls?
#   spillway size examples/admission.yaml --target 1e-6 --vary count
name: Video calls beside voice
sources:
  - { type: on-off, count: 35, rate: 2 Mbit/s, onTime: 50 ms, offTime: 200 ms }
  # Voice is sent without silence suppression.
  - { type: constant, count: 40, rate: 64 kbit/s }
queue: { capacity: 34 Mbit/s }
levels: [16 KiB, 128 KiB, 1 MiB]
measures: [loss]
