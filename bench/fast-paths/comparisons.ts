// Each comparison does one job twice: with a fast path or a cache, and in the general way that this spares.
import { findTestDays } from '../../src/engine/backtest/backtest-days';
import { forecastDays } from '../../src/engine/backtest/forecasts';
import { drawNormals, ReusedBuffer } from '../../src/engine/kernels/draws';
import { Panel } from '../../src/engine/market/series/panel';
import { ShockedMarket, type Shocks } from '../../src/engine/market/shocked-market';
import { denseCovariance, rootedCovariance } from '../../src/engine/math/covariance';
import { Matrix } from '../../src/engine/math/matrix';
import { smallest } from '../../src/engine/math/select';
import { scatter } from '../../src/engine/math/sparse';
import { range } from '../../src/engine/math/vector';
import { findTail } from '../../src/engine/measures/quantile';
import { ChosenModel, type ModelChoice } from '../../src/engine/models/registry';
import { pastRuns } from '../../src/engine/models/simulated/past-days';
import type { Analysis } from '../../src/engine/portfolio/analysis';
import { oneByOne } from '../../src/engine/pricing/legs/bundle';
import { compressFlows } from '../../src/engine/pricing/legs/flow-compression';
import { NetLegs } from '../../src/engine/pricing/legs/net-legs';
import { OptionLeg } from '../../src/engine/pricing/legs/option';
import { americanModel } from '../../src/engine/pricing/options/american';
import { asScenarios } from '../../src/engine/pricing/options/black-scholes';
import { movesBetween } from '../../src/engine/stress/moves';
import { worstWindow } from '../../src/engine/stress/stressed-period';
import { analysisOf, bonds, DAYS, holdingsOf, LAST_DAY, newMarket, normals, options, stocks, times } from './books';

/** Each side is told its round, from 0, so that it can ask about something new where a cache must not answer. */
export interface Sides {
  fast(round: number): unknown;
  general(round: number): unknown;
}

const WINDOW = 1000;

function valueAtRisk(analysis: Analysis, model: ModelChoice): number {
  const request = { analysis, confidence: 0.99, horizonDays: 1, timeDecay: false };
  return new ChosenModel(model).build(request).distribution.summary().valueAtRisk;
}

function pastShocks(analysis: Analysis): Shocks {
  return pastRuns(analysis.history({ window: WINDOW }), 1, 1).draw(range(0, WINDOW));
}

function revalue(legs: NetLegs, analysis: Analysis, shocks: Shocks): void {
  legs.addPnl(new ShockedMarket(analysis.state(), shocks), new Float64Array(shocks.size));
}

function rolledBacktest(model: ModelChoice | null): Sides {
  const holdings = holdingsOf(stocks(100));
  const history = {
    firstDay: -Infinity,
    changeDays: [],
    analysisOn: (day: number, asOf = day) => analysisOf(holdings, asOf),
  };
  const days = findTestDays(history, DAYS[DAYS.length - 500], LAST_DAY, model);
  return {
    fast: () => forecastDays(history, days, model, 0.99),
    general: () => forecastDays(history, { ...days, runs: days.runs.map(() => 0) }, model, 0.99),
  };
}

export const COMPARISONS: Record<string, () => Sides> = {
  'Rolled backtest: 100 stocks, 500 days': () => rolledBacktest(null),
  'The same, volatility-scaled': () => rolledBacktest({ historical: { volatilityScaling: {} } }),
  'The same, delta-normal on EWMA': () => rolledBacktest({ deltaNormal: { covariance: { estimator: 'EWMA' } } }),

  'Stressed period, skipping windows with the same tail: 5,000 days'() {
    const pnl = normals(5000);
    return {
      fast: () => worstWindow(pnl, 250, 0.99, 'CONSERVATIVE'),
      general: () => times(4751, (start) => findTail(pnl.subarray(start, start + 250), 0.01, 'CONSERVATIVE', null)),
    };
  },

  'Aligned history and calendars, kept: VaR of 500 stocks'() {
    const positions = stocks(500);
    const holdings = holdingsOf(positions);
    return {
      fast: () => valueAtRisk(analysisOf(holdings), { historical: {} }),
      general: () => valueAtRisk(analysisOf(holdingsOf(positions, newMarket())), { historical: {} }),
    };
  },

  "A day's move, read from the aligned history: 500 stocks"() {
    const { set } = analysisOf(holdingsOf(stocks(500)));
    return {
      fast: () => movesBetween(set, set.factors, DAYS[99], DAYS[100]),
      general: () => new Panel(set, DAYS.subarray(99, 101)).columnsOf(set),
    };
  },

  'Covariance and its factorisations, kept: Monte Carlo of 500 stocks'() {
    const holdings = holdingsOf(stocks(500));
    const measure = (window: number): number =>
      valueAtRisk(analysisOf(holdings), { monteCarlo: { scenarios: 1000, covariance: { history: { window } } } });
    return { fast: () => measure(WINDOW), general: (round) => measure(WINDOW + 1 + round) };
  },

  'Covariance as a root, never multiplied out: 1,000 factors, 250 days'() {
    const root = Matrix.fromRows(times(1000, () => [...normals(250)]));
    const exposures = normals(1000);
    return {
      fast: () => rootedCovariance(root).times(exposures),
      general: () => denseCovariance(rootedCovariance(root).dense()).times(exposures),
    };
  },

  "Legs' weights, kept for later days: valuing 5,000 bonds"() {
    const positions = bonds(5000);
    const forwards = holdingsOf(positions);
    const backwards = holdingsOf(positions);
    // Weights serve only later days, so going back in time works them out each day.
    return {
      fast: (round) => analysisOf(forwards, LAST_DAY - 300 + round).valuation(),
      general: (round) => analysisOf(backwards, LAST_DAY - round).valuation(),
    };
  },

  'Coupon schedules, kept: valuing 5,000 bonds'() {
    const positions = bonds(5000);
    const copies = (): typeof positions => positions.map((position) => ({ ...position, terms: { ...position.terms } }));
    return {
      fast: () => analysisOf(holdingsOf(positions)).valuation(),
      general: () => analysisOf(holdingsOf(copies())).valuation(),
    };
  },

  'Dense netting of a whole book: 5,000 bonds'() {
    const { book, units } = analysisOf(holdingsOf(bonds(5000))).valuation();
    const { composition, legs } = book;
    return {
      fast: () => composition.transposeTimes(scatter(new Float64Array(composition.rowCount), units), legs.length),
      general: () => composition.combine(units),
    };
  },

  'Cash flows, compressed between pillars: 5,000 bonds, 1,000 days'() {
    const analysis = analysisOf(holdingsOf(bonds(5000)));
    const { legs } = analysis.valuation().book;
    const flows = { legs: [...legs], weights: legs.map(() => 1) };
    const shocks = pastShocks(analysis);
    return {
      fast: () => revalue(new NetLegs(compressFlows(flows)), analysis, shocks),
      general: () => revalue(new NetLegs(flows), analysis, shocks),
    };
  },

  'Past changes, read in place: 500 stocks, 1,000 days'() {
    const analysis = analysisOf(holdingsOf(stocks(500)));
    const { book, units } = analysis.valuation();
    const shocks = pastShocks(analysis);
    const copied: Shocks = { size: shocks.size, changes: (factor) => shocks.changes(factor)?.slice() };
    return {
      fast: () => revalue(book.net(units), analysis, shocks),
      general: () => revalue(book.net(units), analysis, copied),
    };
  },

  'European options in one pass: 1,000 options, 1,000 days'() {
    const analysis = analysisOf(holdingsOf(options(1000)));
    const legs = analysis.valuation().book.legs.filter((leg) => leg instanceof OptionLeg);
    const weights = legs.map(() => 1);
    const market = new ShockedMarket(analysis.state(), pastShocks(analysis));
    const byScenario = new Float64Array(WINDOW);
    return {
      fast: () => legs[0].bundle(legs, weights)(market, { byScenario }),
      general: () => oneByOne(legs, weights)(market, { byScenario }),
    };
  },

  'One exercise boundary where only the spot moves: 1,000 scenarios'() {
    const today = { sign: -1, strike: 100, years: 1, spot: 100, volatility: 0.2, logDiscount: -0.05, logCarry: -0.01 };
    const states = [...normals(1000)].map((draw) => ({ ...today, spot: 100 + draw }));
    const model = americanModel(today);
    return {
      fast: () => model.values(asScenarios(states)),
      general: () => states.map((state) => model.values(asScenarios([state]))),
    };
  },

  'The tail, selected without sorting: 100,000 scenarios'() {
    const pnl = normals(100_000);
    return { fast: () => smallest(pnl, 1000), general: () => range(0, pnl.length).sort((i, j) => pnl[i] - pnl[j]) };
  },

  'Draws in reused memory: 500 factors, 1,000 scenarios'() {
    const scenarios = range(0, 1000);
    const buffer = new ReusedBuffer();
    return { fast: () => drawNormals(scenarios, 500, 1, 0, buffer), general: () => drawNormals(scenarios, 500, 1, 0) };
  },
};
