import type { IncomingMessage } from 'node:http';
import { unrestricted, type Principal } from '../../domain/access';
import { forbidden, unauthenticated } from '../../engine/errors';
import { bearerOf, hasTokens, TOKEN_PREFIX } from '../../store/access/tokens';
import type { Store } from '../../store/store';
import { forwardedRefusal } from '../http/forwarding';
import { crossSiteRefusal } from '../http/origins';
import type { JwtVerifier } from './jwt';

const ANONYMOUS = unrestricted('anonymous');

/** The gate works out who a request comes from, and refuses it if its credential or its origin is not accepted. */
export class Gate {
  private hasSeenToken = false;

  constructor(
    private readonly store: Store,
    private readonly verifyJwt: JwtVerifier | null,
    private readonly allowedOrigins: readonly string[],
    private readonly allowForwarded: boolean,
  ) {}

  /** Returns whether credentials are required. Creating the first token makes them so, even on a running server. */
  async isSecured(): Promise<boolean> {
    if (this.verifyJwt || this.hasSeenToken) return true;
    if (await this.store.autocommit.run(hasTokens)) this.hasSeenToken = true;
    return this.hasSeenToken;
  }

  /** A browser never sends a bearer token by itself, so only a server without credentials must refuse other sites and machines. */
  async checkOrigin(request: IncomingMessage): Promise<void> {
    const reason =
      (this.allowForwarded ? null : forwardedRefusal(request)) ?? crossSiteRefusal(request, this.allowedOrigins);
    if (reason && !(await this.isSecured())) throw forbidden(reason);
  }

  /** Returns the principal that the value of an Authorization header stands for. */
  async identify(authorization: string | undefined): Promise<Principal> {
    if (!(await this.isSecured())) return ANONYMOUS;
    const credential = /^Bearer +(\S+)$/i.exec(authorization?.trim() ?? '')?.[1];
    if (!credential)
      throw unauthenticated('This server needs a credential. Send the header Authorization: Bearer TOKEN.');
    if (this.verifyJwt && !credential.startsWith(TOKEN_PREFIX)) return this.verifyJwt(credential);
    const principal = await this.store.autocommit.run(bearerOf, credential);
    if (!principal) throw unauthenticated('The token is unknown, expired or revoked. Ask for a new one.');
    return principal;
  }
}
