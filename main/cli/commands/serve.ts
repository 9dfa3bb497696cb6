import { once } from 'node:events'
import { Command, InvalidArgumentError } from 'commander'
import { jsonOption, printNotice, printResult, type Cli, type JsonFlag } from '../command'

interface Flags extends JsonFlag {
  port?: number
}

export function serveCommand(cli: Cli): Command {
  return new Command('serve')
    .description('serve the app to a browser on this computer, and print its address')
    .option('--port <number>', 'the port to listen on (default: any free one)', parsePort)
    .addOption(jsonOption())
    .action((flags: Flags) => serveUntilInterrupted(cli, flags))
}

export async function serveUntilInterrupted(
  { api, services, signal }: Cli,
  flags: Flags,
  onListening?: (address: string) => void,
): Promise<void> {
  const { serve } = await import('../../browser/server')
  const server = await serve(api, services.locations.renderer, flags.port ?? 0)
  services.stayOpen()
  printResult(flags, { address: server.address }, () => server.address)
  if (process.stderr.isTTY) printNotice('Open that address in a browser. Ctrl-C stops the tutor.')
  onListening?.(server.address)
  if (!signal.aborted) await once(signal, 'abort')
  await server.close()
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a whole number from 0 to 65535.')
  return Number(text)
}
