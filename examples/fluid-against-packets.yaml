# How good is the fluid abstraction? Eight bursty sources share a link, as fluid and as packets of two sizes:
#
#   npm start -- compare examples/fluid-against-packets.yaml --packet-sizes 500B,1500B
#
# The fluid model understates the loss: the more so, the larger the packets and the smaller the buffer.
name: Fluid against packets
sources:
  - { type: on-off, count: 8, rate: 2 Mbit/s, onTime: 10 ms, offTime: 30 ms }
queue: { capacity: 6.5 Mbit/s }
levels: [3 kB, 6 kB, 9 kB, 12 kB]
