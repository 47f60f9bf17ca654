import { defaultFieldResolver, type GraphQLField, type GraphQLSchema } from 'graphql';
import type { Principal } from '../../domain/access';
import { covers, type Role } from '../../domain/roles';
import { forbidden } from '../../engine/errors';
import type { Context } from '../context';
import { applyDirectives } from '../directives';
import { auditDetails } from './audit-details';

export interface Rule {
  readonly role: Role;
  /** A firm-wide field bears on every portfolio, or could name any in an error. A confined credential is refused. */
  readonly isFirmWide?: boolean;
}

const READ: Rule = { role: 'reader' };
/** At the end of each write, store/official/control.ts refuses whatever a feed has changed beside values. */
const FEED: Rule = { role: 'feed', isFirmWide: true };
/** These writes touch one portfolio. The transaction's scope hides those that the credential may not see. */
const WRITE_PORTFOLIO: Rule = { role: 'writer' };
const WRITE_SHARED: Rule = { role: 'writer', isFirmWide: true };
/** Those whom limits and reports are about must not be able to change them. */
const OVERSEE: Rule = { role: 'admin' };
const OVERSEE_FIRM: Rule = { role: 'admin', isFirmWide: true };

const forAll = (rule: Rule, names: readonly string[]): [string, Rule][] => names.map((name) => [name, rule]);

/** Every root field has a rule here. The schema cannot be built while one is missing. */
export const RULES: ReadonlyMap<string, Rule> = new Map([
  ...forAll(READ, [
    'viewer',
    'portfolio',
    'portfolios',
    'backtestRun',
    'backtestProgress',
    'report',
    'instrument',
    'instruments',
    'amendments',
    'scenarioPnl',
    'breachOpened',
  ]),
  ...forAll(READ, ['riskFactor', 'riskFactors', 'curve', 'curves', 'scenario', 'scenarios', 'readyScenarios']),
  ...forAll(READ, ['surface', 'surfaces', 'calendar', 'calendars', 'marks']),
  ...forAll(READ, ['analysis', 'covariance', 'principalComponents', 'pnlRisk', 'evaluateForecasts']),
  ...forAll(READ, ['revision', 'revisionWritten', 'changes']),
  // Only a subgraph has these.
  ...forAll(READ, ['_entities', '_service']),
  ...forAll(FEED, ['saveObservations', 'importMarketData', 'saveScenarioPnl', 'saveMarks', 'importMarks']),
  ...forAll(WRITE_PORTFOLIO, [
    'setPositions',
    'deletePositions',
    'importPositions',
    'bookTrades',
    'cancelTrade',
    'saveActualPnl',
    'deleteActualPnl',
    'runBacktest',
    'cancelBacktest',
    'createReport',
    'closeDay',
  ]),
  ...forAll(WRITE_SHARED, [
    'savePortfolio',
    'saveInstruments',
    'deleteInstrument',
    'deleteAmendment',
    'saveCurve',
    'deleteCurve',
    'saveSurface',
    'deleteSurface',
    'saveCalendar',
    'deleteCalendar',
    'saveScenario',
    'deleteScenario',
  ]),
  ...forAll(WRITE_SHARED, [
    'saveRiskFactors',
    'deleteRiskFactor',
    'deleteObservations',
    'deleteScenarioPnl',
    'deleteMarks',
    'saveSplit',
    'deleteSplit',
  ]),
  ...forAll(OVERSEE, ['saveLimit', 'deleteLimit', 'deleteReport', 'deleteBacktestRun', 'signOffBreach']),
  ...forAll(OVERSEE, ['saveOfficialModel', 'deleteOfficialModel', 'deleteClose']),
  // Deleting a portfolio also deletes its limits and breaches.
  ...forAll(OVERSEE_FIRM, ['auditTrail', 'deletePortfolio']),
]);

export function authorize({ role, portfolios }: Principal, rule: Rule, what: string): void {
  if (!covers(role, rule.role))
    throw forbidden(`${what} needs the role ${rule.role}, but this credential has ${role}.`);
  if (rule.isFirmWide && portfolios)
    throw forbidden(`${what} needs a credential that is not confined to some portfolios.`);
}

export function mayReadAuditTrail({ role, portfolios }: Principal): boolean {
  return covers(role, OVERSEE_FIRM.role) && portfolios === null;
}

/** Checks the role at a root field, names a mutation for the audit trail, and applies the operation's directives. */
export function guardField(field: GraphQLField<unknown, unknown>, isMutation: boolean): void {
  const rule = RULES.get(field.name);
  const resolve = field.resolve ?? defaultFieldResolver;
  if (!rule) throw new Error(`The root field ${field.name} has no rule in api/access/policy.ts.`);
  field.resolve = (root, args: Record<string, unknown>, context, info): unknown => {
    const { request } = context as Context;
    authorize(request.principal, rule, field.name);
    if (isMutation) request.auditAs(field.name, auditDetails(field.args, args), String(info.path.key));
    if (!info.operation.directives?.length) return resolve(root, args, context, info);
    return applyDirectives(request, info).then(() => resolve(root, args, context, info));
  };
}

export function enforcePolicy(schema: GraphQLSchema): void {
  for (const type of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()])
    for (const field of Object.values(type?.getFields() ?? {})) guardField(field, type === schema.getMutationType());
}
