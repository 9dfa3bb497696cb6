// The npm packages in the bundles, fonts included.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { inProject, root } from '../setup/project.mjs'

/** @typedef {import('./index.mjs').Component} Component */

export const bundleRecords = 'dist/bundled'

/**
 * Notes which packages went into a bundle.
 * @param {string} bundle
 * @param {string[]} files All its sources, absolute or from the project's root.
 * @returns {void}
 */
export function recordBundled(bundle, files) {
  const folders = files.flatMap((file) => {
    const place = path.relative(root, inProject(file)).replaceAll(path.sep, '/')
    return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(place)?.[0] ?? []
  })
  mkdirSync(inProject(bundleRecords), { recursive: true })
  const record = inProject(`${bundleRecords}/${bundle}.json`)
  writeFileSync(record, JSON.stringify([...new Set(folders)].sort()))
}

/** @returns {Component[]} */
export function bundledPackages() {
  const folders = readdirSync(inProject(bundleRecords)).flatMap(
    (record) => /** @type {string[]} */ (readJson(inProject(`${bundleRecords}/${record}`))),
  )
  return [...new Set(folders)].sort().map((folder) => describePackage(inProject(folder)))
}

/**
 * @param {string} folder
 * @returns {Component}
 */
export function describePackage(folder) {
  const { name, version, license } = /** @type {Record<string, string | undefined>} */ (
    readJson(path.join(folder, 'package.json'))
  )
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(path.join(folder, file), 'utf8'))
  if (texts.length === 0 && !license) throw new Error(`The package ${name} states no licence.`)
  return { name: `${name} ${version}`, texts: texts.length > 0 ? texts : [`Licence: ${license}`] }
}

/**
 * @param {string} file
 * @returns {unknown}
 */
function readJson(file) {
  if (!existsSync(file)) throw new Error(`${file} is missing. Delete dist/ and try again.`)
  return JSON.parse(readFileSync(file, 'utf8'))
}
