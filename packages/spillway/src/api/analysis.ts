export {
  type Complex,
  type EffectiveBandwidth,
  type Inverse,
  type InversionOptions,
  invertLaplace,
  type JointLaw,
  type JointState,
  type LaplaceTransform,
  momentsFromTransform,
} from '@spillway/analytic';
export { NumericalError } from '@spillway/core';
export { type SolveOptions, type SolveResults, solve } from '../solve.ts';
export {
  type AnalysisOptions,
  type EffectiveBandwidthOptions,
  effectiveBandwidths,
  type JointLawOptions,
  jointLaw,
  spectrum,
} from '../solving/laws.ts';
