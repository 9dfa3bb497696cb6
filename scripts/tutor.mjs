#!/usr/bin/env node
// `typetutor` in a checkout or from npm: does the set-up that is missing, then runs the command.
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { ensureMirror, isInstalledCopy } from './setup/installed.mjs'
import { setUp, setUpCommandLine, setUpWindow } from './setup/index.mjs'
import { giveUp, inProject, report } from './setup/project.mjs'

const args = process.argv.slice(2)

await (isInstalledCopy() ? startMirror() : start()).catch(giveUp)

/** @returns {Promise<void>} */
async function startMirror() {
  await import(pathToFileURL(path.join(await ensureMirror(), 'scripts', 'tutor.mjs')).href)
}

/** @returns {Promise<void>} */
async function start() {
  await setUpFor(args[0])
  // npm runs a script in the project's root, but the user named files from where they stood.
  const { npm_lifecycle_event: script, INIT_CWD: callersFolder } = process.env
  if (script === 'tutor' && callersFolder) process.chdir(callersFolder)
  createRequire(import.meta.url)(inProject('dist/cli.cjs'))
}

/**
 * @param {string | undefined} command
 * @returns {Promise<void>}
 */
async function setUpFor(command) {
  const onlyAsks = ['help', '--help', '-h', '--version', '-V']
  if (onlyAsks.includes(command ?? '') || args.includes('--help')) return setUpCommandLine()
  if (command === 'doctor') {
    // It is wanted most when set-up fails.
    await setUpCommandLine()
    return setUp().catch((error) => report(`Set-up failed. ${error.message}`))
  }
  await setUp()
  if (command === undefined || command === 'serve') await setUpWindow()
}
