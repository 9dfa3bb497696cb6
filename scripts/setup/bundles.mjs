import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { renameFirmlySync } from '../../main/files/retry.mjs'
import { recordBundled } from '../licences/packages.mjs'
import { inProject, report, root, run } from './project.mjs'
import { ensure, hashOf } from './step.mjs'

/** @typedef {import('esbuild').BuildOptions} BuildOptions */

const recipe = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts/setup/bundles.mjs']

/**
 * A sandboxed preload script must be CommonJS. The others use the same format.
 * @type {BuildOptions}
 */
const commonJs = { format: 'cjs', target: 'node20', external: ['electron'] }

/**
 * Bundled, it starts without a TypeScript loader. It lies as deep in the project as its source
 * does, so that paths from `import.meta.url` to the root hold.
 */
export const toolchainBuilder = 'dist/scripts/toolchain.mjs'

/**
 * The code that makes compiler results, without comments, types or unused parts. It is never run:
 * its hash tells when cached results are out of date.
 */
export const typecheckerBundle = 'dist/scripts/typechecker.min.mjs'

/** @returns {Promise<void>} */
export function ensureCommandLine() {
  return ensure({
    name: 'command-line',
    fingerprint: hashOf([...recipe, 'main', 'scripts/toolchain'], isScript),
    outputs: ['dist/cli.cjs', toolchainBuilder, typecheckerBundle],
    async work() {
      report('Building the command line...')
      await bundle('main/cli/index.ts', 'dist/cli.cjs', commonJs)
      await bundle('scripts/toolchain/index.ts', toolchainBuilder, {
        format: 'esm',
        packages: 'external',
      })
      await bundle('main/typechecker/index.ts', typecheckerBundle, {
        format: 'esm',
        packages: 'external',
        minify: true,
      })
    },
  })
}

/** @returns {Promise<void>} */
export function ensureDesktop() {
  return ensure({
    name: 'desktop',
    fingerprint: hashOf([...recipe, 'main'], isScript),
    outputs: ['dist/desktop.cjs', 'dist/preload.cjs'],
    async work() {
      report('Building the desktop app...')
      await bundle('main/desktop/index.ts', 'dist/desktop.cjs', commonJs)
      await bundle('main/desktop/preload.ts', 'dist/preload.cjs', commonJs)
    },
  })
}

/** @returns {Promise<void>} */
export function ensureRenderer() {
  return ensure({
    name: 'renderer',
    fingerprint: hashOf([...recipe, 'renderer']),
    outputs: ['dist/renderer/index.html'],
    async work() {
      report('Building the page...')
      const vite = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn']
      await run(process.execPath, [...vite, '--config', 'renderer/vite.config.ts'], {
        // Under vitest it would be `test`, and Solid's development build would be bundled.
        env: { ...process.env, NODE_ENV: 'production', VITEST: undefined },
      })
    },
  })
}

/**
 * @param {string} entry
 * @param {string} outfile
 * @param {BuildOptions} options
 * @returns {Promise<void>}
 */
async function bundle(entry, outfile, options) {
  const { build } = await import('esbuild')
  const { outputFiles = [], metafile } = await build({
    absWorkingDir: root,
    entryPoints: [inProject(entry)],
    outfile,
    bundle: true,
    platform: 'node',
    logLevel: 'warning',
    ...options,
    write: false,
    metafile: true,
  })
  recordBundled(path.basename(outfile), Object.keys(metafile.inputs))
  // Another command may be starting from the old bundle just now.
  for (const { path: file, contents } of outputFiles) {
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(`${file}.new`, contents)
    renameFirmlySync(`${file}.new`, file)
  }
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isScript(file) {
  return /\.(ts|mjs|json)$/.test(file)
}
