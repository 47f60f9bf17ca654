import { Args, Ctx, ObjectType, Resolver } from 'type-graphql';
import { AuditEntry } from '../../domain/audit-entry';
import type { Role } from '../../domain/roles';
import { enumType } from '../../domain/types/enums';
import { NonNullField, NullableArg, NullableField } from '../../domain/types/fields';
import type { Maybe } from '../../engine/checks';
import { auditTrail } from '../../store/access/audit';
import type { Page } from '../../store/database/pages';
import type { Context } from '../context';
import { PageArgs } from '../inputs/arguments';
import { connectionOf } from '../results/common';
import { NonNullQuery } from './decorators';

const AuditEntryConnection = connectionOf('AuditEntry', AuditEntry);

const RoleEnum = enumType<Uppercase<Role>>('Role', 'What a credential may do. Each role includes the ones before it.', {
  READER: 'A reader may ask any query.',
  FEED: 'A feed may also save observations and scenario P&L, of factors and instruments that exist.',
  WRITER: 'A writer may also change other data, run backtests, freeze reports and close days.',
  ADMIN:
    'An admin may also set limits and official models, change what those rest on, delete portfolios, reports, closes and backtests, and read the audit trail.',
});

@ObjectType({ description: "The caller, as the request's credential identifies them." })
class Viewer {
  @NonNullField(
    () => String,
    "The caller's name, as the audit trail shows it. It is `anonymous` on a server without credentials.",
  )
  readonly name!: string;
  @NonNullField(() => RoleEnum, 'The role, which says what the caller may do.') readonly role!: string;
  @NullableField(
    () => [String],
    'The codes of the portfolios that the caller is confined to, each with all below it. It is null if the caller sees the whole firm.',
  )
  readonly portfolios!: readonly string[] | null;
}

@Resolver()
export class AccessResolver {
  @NonNullQuery(() => Viewer, "The request's own credential.")
  viewer(@Ctx() { request: { principal } }: Context): Viewer {
    return { ...principal, role: principal.role.toUpperCase() };
  }

  @NonNullQuery(
    () => AuditEntryConnection,
    'The record of who changed what, newest first. Only an admin of the whole firm may read it.',
  )
  auditTrail(
    @Args(() => PageArgs) page: PageArgs,
    @NullableArg('actor', () => String, 'Keeps only the changes by this actor, such as token:feed.')
    actor: Maybe<string>,
    @NullableArg('action', () => String, 'Keeps only the changes made by this mutation or command.')
    action: Maybe<string>,
    @Ctx() { request }: Context,
  ): Promise<Page<AuditEntry>> {
    const filter = { ...(actor && { actor }), ...(action && { action }) };
    return request.read(auditTrail, page, filter);
  }
}
