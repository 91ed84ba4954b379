export {
  birthDeathLocalRate,
  brownianBridgeOverflow,
  chernoffBound,
  mostLikelySpell,
  pathCost,
  rateFunction,
} from '@spillway/analytic';
export { gaussianCounterpart, mostLikelyOverflow } from '../gaussian.ts';
