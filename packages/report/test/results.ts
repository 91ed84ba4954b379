/** A simulated row at ±4%. */
export function simulated(measure, level, estimate, others = {}) {
  const interval = { stdError: 0.02 * estimate, low: 0.96 * estimate, high: 1.04 * estimate };
  const sampling = { ...interval, samples: 1000, status: 'converged' };
  return { case: 0, measure, level, method: 'importance', estimate, ...sampling, ...others };
}

export function withoutHits(measure, level, high) {
  return simulated(measure, level, 0, { high, status: 'no-hits' });
}

export function solved(method, level, estimate, measure = 'overflow') {
  return { case: 0, measure, level, method, estimate };
}

export function summary(others = {}) {
  return { case: 0, name: 'Link', settings: {}, time: 'slotted', load: 0.375, model: {}, ...others };
}

export function resultsOf(results, others = {}) {
  const header = { format: 1, version: '1.0.0', command: 'run', seed: '1', confidence: 0.95 };
  return { ...header, warnings: [], cases: [summary()], results, ...others };
}
