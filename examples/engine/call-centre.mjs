// A model on the bare engine: callers who hang up if no agent answers in time. See run.mjs.
import { Simulation } from 'spillway';

/** One replication. It draws from `random` alone, so a seed gives the same results on any number of threads. */
export default function callCentre(random, { callRate, agents, talkTime, patience }) {
  const [calls, talks, tempers] = ['calls', 'talks', 'tempers'].map((name) => random.substream(name));
  const simulation = new Simulation();
  const busy = simulation.timeWeighted();
  const hungUp = simulation.observations();
  const waiting = new Set();

  function call() {
    simulation.schedule(calls.exponential() / callRate, call);
    if (busy.value < agents) return answer();
    const hangUp = simulation.schedule(patience * tempers.exponential(), () => {
      waiting.delete(hangUp);
      hungUp.record(1);
    });
    waiting.add(hangUp);
  }

  function answer() {
    hungUp.record(0);
    busy.add(1);
    simulation.schedule(talkTime * talks.exponential(), finish);
  }

  function finish() {
    busy.add(-1);
    const [longestWaiting] = waiting;
    if (!longestWaiting) return;
    waiting.delete(longestWaiting);
    simulation.cancel(longestWaiting);
    answer();
  }

  simulation.schedule(0, call);
  simulation.warmUp(50 * talkTime);
  simulation.runUntil(1000 * talkTime);
  return { hungUp: hungUp.mean, busyAgents: busy.mean };
}
