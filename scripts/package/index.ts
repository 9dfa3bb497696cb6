// Builds the installers into the folder that its argument names. scripts/package.mjs starts it.
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { printCatalogue } from '../../main/course/catalogue'
import { messageOf } from '../../main/files/errors'
import { inProject, report } from '../setup/project.mjs'
import { fillCache } from './cache'
import { writeLicences } from './licences'
import { buildForLinux } from './linux'
import { buildForMac } from './mac'
import { product, resources } from './product'
import { checkSize } from './size'
import { stageToolchain } from './toolchain'
import { buildForWindows } from './windows'

type Build = (output: string, compressed: boolean) => Promise<string[]>

const builders: Partial<Record<NodeJS.Platform, Build>> = {
  linux: buildForLinux,
  win32: buildForWindows,
  darwin: buildForMac,
}

async function main(output: string, compressed: boolean): Promise<void> {
  // The Java runtime is cut from this machine's JDK, so each system builds its own.
  const build = builders[process.platform]
  if (!build) throw new Error(`There is no installer for ${process.platform}.`)
  mkdirSync(output, { recursive: true })
  for (const name of readdirSync(output).filter((name) => name.startsWith(`${product.name}-`)))
    rmSync(path.join(output, name))

  const toolchain = path.join(resources, 'toolchain')
  await stageToolchain(toolchain)
  writeFileSync(path.join(resources, 'catalogue.json'), printCatalogue(inProject('lessons')))
  await fillCache(path.join(resources, 'cache'))
  await writeLicences(path.join(resources, 'licences.txt'), path.join(toolchain, 'java'))
  for (const file of await build(output, compressed))
    console.log(compressed ? checkSize(file, statSync(file).size) : file)
}

await main(process.argv[2] ?? 'release', !process.argv.includes('--uncompressed')).catch(
  (error: unknown) => {
    report(messageOf(error))
    process.exitCode = 2
  },
)
