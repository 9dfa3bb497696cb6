// The entry of dist/cli.cjs.
import path from 'node:path'
import { CommanderError } from 'commander'
import { createApi } from '../api'
import { locationsOf } from '../api/locations'
import { Services } from '../api/services'
import { messageOf } from '../files/errors'
import { noteStatus, printNotice } from './command'
import { createProgram } from './program'

async function main(): Promise<void> {
  // An Electron process that inherited this variable would run as plain Node, and show no window.
  delete process.env.ELECTRON_RUN_AS_NODE
  const locations = locationsOf(path.join(__dirname, '..'))
  if (locations.homeNotice) printNotice(locations.homeNotice)
  const services = new Services(locations)
  const signal = interruption()
  try {
    const program = createProgram({ api: createApi(services), services, signal })
    // Inside Electron, commander would take the script for a command.
    await program.parseAsync(process.argv, { from: 'node' })
  } catch (error) {
    fail(error)
  }
  await services.close().catch(fail)
}

function fail(error: unknown): void {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return noteStatus(error.exitCode === 0 ? 'good' : 'unable')
  printNotice(`typetutor: ${messageOf(error)}`)
  noteStatus('unable')
}

/** The first signal asks the command to end in good order. The same again ends the process. */
function interruption(): AbortSignal {
  const controller = new AbortController()
  const abort = (): void => controller.abort(new Error('Interrupted.'))
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(name, abort)
  process.stdout.on('error', abort)
  process.stderr.on('error', abort)
  return controller.signal
}

void main()
