export {
  createStream,
  type Observations,
  type Random,
  type ScheduledEvent,
  Simulation,
  type TimeWeighted,
} from '@spillway/core';
