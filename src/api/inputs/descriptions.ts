// Several fields and arguments share each of these descriptions.

export const MODEL_DEFAULT = 'It defaults to historical simulation.';
export const MODEL = `The risk model, with its options. ${MODEL_DEFAULT}`;
export const CONFIDENCE = 'The confidence level, as a decimal: 0.99 is 99%.';
export const HORIZON = 'The horizon over which a loss is measured, in trading days.';
export const AS_OF = "The date of the market data. It defaults to the earliest of the factors' last dates.";
export const HOLDINGS_DATE =
  'The date of the holdings. It defaults to `asOf` if that is given. Otherwise the latest holdings are used.';
export const TRADES = 'What-if trades, which are added to the holdings for this answer alone.';
export const RESCALE =
  'What to do when new prices show that a split or a dividend has rescaled the stored ones. True multiplies the stored prices to fit, and false leaves them. If it is not given, such prices are refused.';
export const BASE_MULTIPLIER_TEXT = 'The multiplier that the supervisor has set, before the addend for exceedances.';
export const PINNED_PERIOD = 'It needs 250 changes, the first of which is that from the close of `from` to the next.';
