import type { RelayStatus, ServerStatus } from '@sealwax/shared/protocol/status';
import { Link } from './link';
import type { Credentials, SmtpServer } from './server';

/** The configured servers. There is at least one, and the first is the default. */
export class Upstream {
  /** The server that checks the passwords of those who sign in. */
  readonly server: SmtpServer;
  private readonly links: readonly Link[];

  constructor(readonly servers: readonly SmtpServer[]) {
    this.server = servers.find(({ account }) => account === 'user') ?? (servers[0] as SmtpServer);
    this.links = servers.map((server) => new Link(server));
  }

  /** The link to the server that a submission names. */
  link(name: string | null): Link | undefined {
    if (name === null || name === 'default') return this.links[0];
    return this.links.find(({ server }) => server.name === name);
  }

  find(name: string | null): SmtpServer | undefined {
    return this.link(name)?.server;
  }

  /** Throws an `SmtpFailure` unless the sign-in server takes these credentials. */
  async probe(credentials: Credentials | null): Promise<void> {
    await this.link(this.server.name)?.probe(credentials);
  }

  /** What the browser may know. The figures outside `servers` are those of the default. */
  async status(
    relayLimit: number,
  ): Promise<Pick<RelayStatus, 'sizeLimit' | 'supports' | 'servers'>> {
    const servers = await Promise.all(
      this.links.map(async (link): Promise<ServerStatus> => {
        const { name, label, recipientDomain } = link.server;
        const supports = await link.supports();
        const sizeLimit = Math.min(relayLimit, supports?.size ?? Infinity);
        return { name, label, sizeLimit, supports, recipientDomain };
      }),
    );
    const { sizeLimit, supports } = servers[0] as ServerStatus;
    return { sizeLimit, supports, servers };
  }

  /** Says goodbye on the connections that are idle. */
  close(): void {
    for (const link of this.links) link.close();
  }
}
