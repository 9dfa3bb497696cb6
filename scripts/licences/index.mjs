// The third-party licences, made from what is really bundled.
import { writeFileSync } from 'node:fs'
import { inProject } from '../setup/project.mjs'
import { ensure, hashOf } from '../setup/step.mjs'
import { describeJar, toolchainJars } from './jars.mjs'
import { bundledPackages, bundleRecords } from './packages.mjs'

/**
 * @typedef {object} Component
 * @property {string} name With its version.
 * @property {string[]} texts Its licences and notices.
 */

const output = 'dist/licences.txt'
const rule = '='.repeat(72)

/**
 * Comes after the bundles and the toolchain.
 * @returns {Promise<void>}
 */
export function ensureLicences() {
  return ensure({
    name: 'licences',
    fingerprint: hashOf([bundleRecords, 'scripts/licences', 'package.json']) + toolchainJars(),
    outputs: [output],
    work: async () => writeFileSync(inProject(output), await licenceText()),
  })
}

/**
 * @param {Component[]} [more] What a packaged app holds besides.
 * @returns {Promise<string>}
 */
export async function licenceText(more = []) {
  const jars = await Promise.all(toolchainJars().map(describeJar))
  const components = [...more, ...jars, ...bundledPackages()]
  /** @type {Map<string, { text: string, names: Set<string> }>} */
  const shared = new Map()
  for (const { name, texts } of components) {
    for (const text of texts) {
      const words = text.replace(/\s+/g, ' ').trim()
      const entry = shared.get(words) ?? { text: normaliseLineBreaks(text), names: new Set() }
      shared.set(words, entry)
      entry.names.add(name)
    }
  }
  return [
    'Scala Type Tutor is under the Apache License 2.0. It includes this work of others:',
    components.map(({ name }) => `  ${name}`).join('\n'),
    ...[...shared.values()].map(({ text, names }) => [rule, ...names, rule, '', text].join('\n')),
    '',
  ].join('\n\n')
}

/**
 * @param {string} text
 * @returns {string}
 */
function normaliseLineBreaks(text) {
  return text.replace(/\r\n?|\f/g, '\n').replace(/^\n+|\s+$/g, '')
}
