import type { HoldingsData } from '../../compute/data/holdings-data';
import type { LoadedPositions } from '../../compute/data/loaded-positions';
import { selectMarket } from '../../compute/data/market-selection';
import type { RequestContext } from '../../compute/request-context';
import type { BookSpec } from '../../compute/specs';
import type { Portfolio } from '../../domain/portfolio';
import { checkAbsent, type Maybe } from '../../engine/checks';
import { badInput, blaming } from '../../engine/errors';
import { parseCurrency } from '../../engine/market/currencies';
import { unionOf, type MarketRequirements } from '../../engine/market/requirements';
import type { Day, Period } from '../../engine/market/time/days';
import { sum } from '../../engine/math/vector';
import { getOrAdd, lazy } from '../../engine/memo';
import { AD_HOC } from '../../engine/portfolio/holdings';
import { desksOn, LATEST, UNDATED } from '../../engine/portfolio/holdings-history';
import { desksDatedAfter, hiddenHoldingsRefusal, LONGEST_LEAD_DAYS } from '../../engine/portfolio/later-holdings';
import {
  checkTagFilter,
  withDistinctKeys,
  type HeldPosition,
  type PositionList,
  type PositionRequest,
  type Tag,
} from '../../engine/portfolio/positions';
import { holdingSetsBetween } from '../../store/books/holdings';
import { resolveUnstored } from '../../store/books/unstored-positions';
import { deskHolding, loadDesks, specOf, type LoadedDesk } from './loaded-desks';
import type { BookSize } from './work-estimates';

export interface Amendments {
  readonly tags?: Maybe<readonly Tag[]>;
  readonly trades?: Maybe<readonly PositionRequest[]>;
}

function allPositions(desks: readonly LoadedDesk[]): LoadedPositions[] {
  return desks.flatMap(({ sets }) => sets.map(({ positions }) => positions));
}

function tradesSinceLatestSet({ sets, tradeBlocks }: LoadedDesk): LoadedPositions[] {
  const since = sets.at(-1)?.since ?? UNDATED;
  return tradeBlocks.filter(({ shared }) => shared.tradedOn.some((day) => day >= since));
}

const bookedTrades = (desks: readonly LoadedDesk[]): LoadedPositions[] =>
  desks.flatMap(({ tradeBlocks }) => tradeBlocks);

const AD_HOC_POSITIONS: PositionList = {
  name: 'positions',
  checkPortfolio: ({ portfolio }) => checkAbsent({ portfolio }, 'to positions that are not stored'),
};

async function resolved(
  context: RequestContext,
  requests: readonly PositionRequest[],
  list: PositionList,
): Promise<HeldPosition[]> {
  if (requests.length === 0) return [];
  return context.read(resolveUnstored, await context.data.catalog(), requests, list);
}

/** Returns the desks that book what-if trades, each with its trades in place of its holdings. */
async function whatIfDesks(
  context: RequestContext,
  top: Portfolio,
  desks: readonly LoadedDesk[],
  trades: readonly PositionRequest[],
): Promise<LoadedDesk[]> {
  const hierarchy = await context.data.hierarchy();
  const desksByCode = new Map(desks.map((desk) => [desk.path.at(-1), desk]));
  const deskOf = ({ portfolio, key, instrument }: PositionRequest): LoadedDesk => {
    const { code } = hierarchy.portfolio(portfolio ?? top.code);
    const desk = desksByCode.get(code);
    if (desk) return desk;
    throw badInput(
      `The trade ${key ?? instrument} is booked in ${code}, which is not ${top.code} or below it.`,
      'portfolio',
    );
  };
  const positions = await resolved(context, trades, { name: 'trades', checkPortfolio: deskOf });
  const booked = new Map<LoadedDesk, HeldPosition[]>();
  for (const [i, trade] of trades.entries()) getOrAdd(booked, deskOf(trade), () => []).push(positions[i]);
  return [...booked].map(([desk, held]) => deskHolding(desk, held));
}

/** A loaded book has its holdings in shared memory, and loads their market data when a calculation needs it. */
export class LoadedBook {
  private constructor(
    private readonly context: RequestContext,
    /** This is null for positions that are not stored. */
    private readonly portfolio: Portfolio | null,
    readonly currency: string,
    private readonly desks: readonly LoadedDesk[],
    private readonly from: Day,
    private readonly tags: readonly Tag[] = [],
    private readonly trades: readonly LoadedDesk[] = [],
    /** These are the positions of a book that is not stored. */
    private readonly unstored: readonly HeldPosition[] = [],
  ) {}

  static async adHoc(
    context: RequestContext,
    currency: string,
    requests: readonly PositionRequest[],
  ): Promise<LoadedBook> {
    blaming('currency', () => parseCurrency(currency));
    const positions = withDistinctKeys(await resolved(context, requests, AD_HOC_POSITIONS));
    return LoadedBook.ofUnstored(context, currency, positions);
  }

  private static ofUnstored(context: RequestContext, currency: string, positions: readonly HeldPosition[]): LoadedBook {
    const desk = deskHolding({ path: [AD_HOC], currency }, positions);
    return new LoadedBook(context, null, currency, [desk], UNDATED, [], [], positions);
  }

  /** Loads the portfolio and all below it, for the days from `from` to `to`. */
  static async stored(
    context: RequestContext,
    top: Portfolio,
    from: Day,
    to: Day,
    { tags, trades }: Amendments = {},
    source: HoldingsData = context.data.holdings,
  ): Promise<LoadedBook> {
    checkTagFilter(tags ?? []);
    const desks = await loadDesks(source, top, from, to);
    const traded = trades ? await whatIfDesks(context, top, desks, trades) : [];
    return new LoadedBook(context, top, top.currency, desks, from, tags ?? [], traded);
  }

  /** Loads the same portfolio and tags for the period that leads up to asOf, without the what-if trades. */
  async between(from: Day, asOf: Day): Promise<LoadedBook> {
    const { context, portfolio, unstored } = this;
    if (portfolio) return LoadedBook.stored(context, portfolio, from, asOf, { tags: this.tags });
    if (!unstored.some(({ mark }) => mark)) return this;
    // A price that came with the request holds on asOf, and not on each day before it.
    const dated = unstored.map(({ mark, ...position }) => ({ ...position, mark: mark && { ...mark, date: asOf } }));
    return LoadedBook.ofUnstored(context, this.currency, dated);
  }

  /** Refuses holdings that were taken only for being the latest, if they lie far beyond the prices and hide others. */
  async checkHidesNothing(asOf: Day): Promise<void> {
    if (this.from !== LATEST) return;
    const hierarchy = await this.context.data.hierarchy();
    const hiding = [];
    for (const desk of desksDatedAfter(desksOn(this.desks, LATEST), asOf + LONGEST_LEAD_DAYS)) {
      const { id } = hierarchy.portfolio(desk.path[desk.path.length - 1]);
      const [earlier] = await this.context.read(holdingSetsBetween, [id], desk.date - 1, desk.date - 1);
      if (earlier.length > 0) hiding.push(desk);
    }
    if (hiding.length > 0) throw hiddenHoldingsRefusal(hiding, asOf);
  }

  /** These are the codes of the instruments that are priced elsewhere. */
  readonly supplied = lazy(() => [...new Set(this.lists().flatMap(({ supplied }) => supplied))].sort());

  /** These are the codes of the instruments that have marks. */
  readonly marked = lazy(async (): Promise<string[]> => {
    const lists = this.lists().filter(({ markable }) => markable.length > 0);
    const known = lists.length > 0 ? await this.context.data.markedCodes() : new Set<string>();
    return known.size > 0
      ? [...new Set(lists.flatMap(({ markable }) => markable.filter((code) => known.has(code))))]
      : [];
  });

  private lists(): LoadedPositions[] {
    return [...allPositions([...this.desks, ...this.trades]), ...bookedTrades(this.desks)];
  }

  /** Holdings that were set to be empty count too. */
  get hasHoldings(): boolean {
    return allPositions(this.desks).length + bookedTrades(this.desks).length > 0;
  }

  /** The size is that of the latest holdings, as if each trade opened a position. */
  get size(): BookSize {
    const sets = desksOn([...this.desks, ...this.trades], LATEST).map(({ positions }) => positions);
    const latest = [...sets, ...this.desks.flatMap(tradesSinceLatestSet)];
    return {
      positionCount: sum(latest.map(({ shared }) => shared.count)),
      revaluationNanoseconds: sum(latest.map(({ revaluationNanoseconds }) => revaluationNanoseconds)),
    };
  }

  /**
   * The market data of the holdings is one part, which stays cached. Whatever trades and the further requirements
   * add to it is a second, small part. Further parts have the scenario P&L and the marks that are in force on any day of `period`.
   */
  async spec(furtherRequirements: readonly MarketRequirements[], period: Period): Promise<BookSpec> {
    const { currency, desks, trades, from, tags } = this;
    const { data } = this.context;
    const currencies = [...new Set(desks.map((desk) => desk.currency))];
    const held = await data.selectionFor(allPositions(desks), currencies);
    const traded = [...bookedTrades(desks), ...allPositions(trades)].map(({ requirements }) => requirements);
    const requirements = [unionOf(traded), ...furtherRequirements];
    const added = selectMarket(await data.catalog(), requirements, traded.length > 0 ? currencies : [], held);
    const selections = added.factors.size + added.objects.size > 0 ? [held, added] : [held];
    const market = await Promise.all(selections.map((selection) => data.market(selection)));
    if (this.supplied().length > 0) market.push(await data.scenarioPnl(this.supplied(), period));
    const marked = await this.marked();
    if (marked.length > 0) market.push(await data.marks(marked, period));
    return { currency, market, desks: desks.map(specOf), from, tags, trades: trades.map(specOf) };
  }
}
