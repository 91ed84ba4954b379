/** The user's model, options or data are at fault. The message names the place, the cause and the cure. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A plug-in misbehaved. The message names it. */
export class PluginError extends Error {
  override name = 'PluginError';
}

/** A numerical method cannot give a trustworthy answer on this model. The message says why. */
export class NumericalError extends Error {
  override name = 'NumericalError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
