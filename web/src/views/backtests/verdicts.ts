import type { RunQuery } from '../../api/generated';
import type { Tone } from '../../components/figures';
import { decimal, plural, rough } from '../../format';

export type FullRun = NonNullable<RunQuery['backtestRun']>;
export type BacktestReport = NonNullable<FullRun['report']>;

export interface Verdict {
  readonly question: string;
  readonly tone: Tone;
  readonly result: string;
  readonly words: string;
  readonly evidence: string;
}

const SIGNIFICANCE = 0.05;
/** This is the usual 5% threshold of Z2 for 250 days at 97.5%, and only a guide elsewhere. */
const Z2_THRESHOLD = -0.7;

function tested(
  question: string,
  test: string,
  { pValue }: { pValue: number },
  ifRejected: string,
  otherwise: string,
): Verdict {
  const evidence = `${test}, p ${pValue < 0.001 ? '< 0.001' : `= ${rough(pValue)}`}`;
  return pValue < SIGNIFICANCE
    ? { question, tone: 'bad', result: 'Fails', words: ifRejected, evidence }
    : { question, tone: 'good', result: 'Passes', words: otherwise, evidence };
}

/** A few losses say little about their mean, so this is never a pass or a failure. */
function tailSizeVerdict(ratio: number): Verdict {
  return {
    question: 'Are the losses beyond VaR as large as ES foresaw?',
    tone: ratio > 1 ? 'caution' : 'neutral',
    result: ratio > 1 ? 'Larger' : 'No larger',
    words: `They averaged ${decimal(ratio)} times ES.`,
    evidence: 'On the days of exceedance alone',
  };
}

function z2Verdict(z2: number): Verdict {
  const isLow = z2 < Z2_THRESHOLD;
  return {
    question: 'Does ES fit both their size and their number?',
    tone: isLow ? 'caution' : 'neutral',
    result: isLow ? 'Doubtful' : 'Plausible',
    words: isLow ? 'They were too large, too many, or both.' : 'Together they are not far above what ES foresaw.',
    evidence: `Z2 = ${decimal(z2)}, a guide only`,
  };
}

export function verdictsOf({
  overall: { days, exceedances, expected },
  kupiec,
  independence,
  conditionalCoverage,
  tailLossRatio,
  expectedShortfallZ2: z2,
}: BacktestReport): Verdict[] {
  const count = `In all ${plural(days, 'day')}, ${plural(exceedances, 'exceedance')} against ${rough(expected)} expected`;
  return [
    tested(
      'Is VaR exceeded as often as it should be?',
      'Kupiec',
      kupiec,
      `${count}: the model ${exceedances > expected ? 'understates' : 'overstates'} the risk.`,
      `${count} could be chance.`,
    ),
    tested(
      'Are the exceedances independent?',
      'Christoffersen',
      independence,
      'One exceedance changes the odds of another on the next day.',
      'There is no sign that they come in runs.',
    ),
    tested(
      'Do both hold together?',
      'Conditional coverage',
      conditionalCoverage,
      'Their number and timing together are unlikely under this model.',
      'Their number and timing together fit the model.',
    ),
    ...(typeof tailLossRatio === 'number' ? [tailSizeVerdict(tailLossRatio)] : []),
    ...(typeof z2 === 'number' ? [z2Verdict(z2)] : []),
  ];
}
