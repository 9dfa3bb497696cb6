// The entry of dist/cli.cjs.
import path from 'node:path'
import { CommanderError } from 'commander'
import { createApi } from '../api'
import { checkoutLocations } from '../api/locations'
import { Services } from '../api/services'
import { messageOf } from '../files/errors'
import { noteStatus, printNotice } from './command'
import { createProgram } from './program'

async function main(): Promise<void> {
  const services = new Services(checkoutLocations(path.join(__dirname, '..')))
  const signal = interruption()
  try {
    await createProgram({ api: createApi(services), services, signal }).parseAsync()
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
