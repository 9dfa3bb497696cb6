import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/**
 * @param {string} file
 * @returns {string}
 */
export function inProject(file) {
  return path.resolve(root, file)
}

/**
 * Progress goes to standard error, because standard output may be JSON.
 * @param {string} line
 * @returns {void}
 */
export function report(line) {
  process.stderr.write(`${line}\n`)
}

/**
 * Runs a program to its end. All that it prints counts as progress.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export async function run(command, args, options = {}) {
  const child = spawn(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options })
  const [status, signal] = await once(child, 'close')
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed (${signal ?? status}).`)
}

/**
 * @param {string[]} args
 * @param {{ cwd?: string }} [options]
 * @returns {Promise<void>}
 */
export function npm(args, options) {
  const script = process.env.npm_execpath
  if (script?.endsWith('npm-cli.js')) return run(process.execPath, [script, ...args], options)
  // On Windows npm is a batch file, which only a shell can start.
  return run('npm', args, { ...options, shell: process.platform === 'win32' })
}

/**
 * Ends a script whose set-up failed, with the cause and no stack trace.
 * @param {unknown} error
 * @returns {never}
 */
export function giveUp(error) {
  report(`Set-up failed. ${error instanceof Error ? error.message : error}`)
  process.exit(2)
}
