// Takes a fresh clone to a working one. Each step is skipped when it is up to date, and nothing
// here imports a package before it has been installed.
import { realpathSync, statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import {
  checkJdk,
  checkMaven,
  checkNode,
  findCommand,
  findJavac,
} from '../../main/machine/prerequisites.mjs'
import { ensureLicences } from '../licences/index.mjs'
import { ensureCommandLine, ensureDesktop, ensureRenderer, toolchainBuilder } from './bundles.mjs'
import { exclusively } from './lock.mjs'
import { ensurePackages } from './packages.mjs'
import { inProject, report } from './project.mjs'
import { ensure } from './step.mjs'

/**
 * All that works without a window.
 * @returns {Promise<void>}
 */
export async function setUp() {
  await requireJavaTools()
  await setUpCommandLine()
  const { buildToolchain } = await loadToolchainBuilder()
  await exclusively('toolchain', () => buildToolchain(report))
}

/**
 * Enough for the command line to start, without compilers.
 * @returns {Promise<void>}
 */
export async function setUpCommandLine() {
  demand([checkNode()])
  await ensurePackages()
  await ensureCommandLine()
}

/**
 * What a window or a browser needs, after `setUp`.
 * @returns {Promise<void>}
 */
export async function setUpWindow() {
  await ensureDesktop()
  await ensureRenderer()
  await ensureLicences()
}

/** @returns {Promise<typeof import('../toolchain/index')>} */
function loadToolchainBuilder() {
  return import(pathToFileURL(inProject(toolchainBuilder)).href)
}

/**
 * Asking Java its version starts a JVM, so that is done only when the tools have changed.
 * @returns {Promise<void>}
 */
function requireJavaTools() {
  const tools = [findJavac(), findCommand('mvn')]
  return ensure({
    name: 'prerequisites',
    fingerprint: JSON.stringify(
      tools.map((tool) => tool && [realpathSync(tool), statSync(tool).mtimeMs]),
    ),
    outputs: [],
    work: async () => demand([checkNode(), checkJdk(), checkMaven()]),
  })
}

/**
 * @param {import('../../main/machine/prerequisites.mjs').Finding[]} findings
 * @returns {void}
 */
function demand(findings) {
  const unmet = findings
    .filter(({ ok }) => !ok)
    .map(({ name, detail, remedy }) => `\n  ${name}: ${detail}.\n    ${remedy}`)
  if (unmet.length > 0) throw new Error(`Something is missing or too old:${unmet.join('')}`)
}
