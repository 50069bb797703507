import { once } from 'node:events';
import type { Server } from 'node:http';
import { flagOf, variableOf, type OptionName } from '../config/options';
import { messageOf, StartupError } from '../config/startup-error';
import { authorityOf } from '../smtp/server';

/** Starts listening, or names the options to change. */
export async function bind(
  server: Server,
  { host, port }: { host: string; port: number },
  [hostOption, portOption]: [OptionName, OptionName],
): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new StartupError(
      (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? `Port ${port} on ${host} is already in use. Stop what uses it, or choose another with --${flagOf(portOption)} or ${variableOf(portOption)}.`
        : `Cannot listen on ${authorityOf({ host, port })} (${messageOf(error)}). Check ${variableOf(hostOption)} and ${variableOf(portOption)}.`,
    );
  }
}
