import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vite'
import solid from 'vite-plugin-solid'
import { recordBundled } from '../scripts/licences/packages.mjs'

const root = fileURLToPath(new URL('.', import.meta.url))

/** Tells the list of third-party licences which packages and fonts the page holds. */
const noteBundled: Plugin = {
  name: 'note-bundled',
  generateBundle(_options, bundle) {
    const sources = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
    )
    recordBundled(
      'renderer',
      sources.map((source) => path.resolve(root, source)),
    )
  },
}

export default defineConfig({
  root,
  base: './',
  plugins: [solid(), noteBundled],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // In browser mode the page meets whatever browser a lab has.
    target: 'chrome114',
    // The content security policy takes fonts from files only.
    assetsInlineLimit: 0,
    // The page is read from the local disk, where one large file is the fastest.
    chunkSizeWarningLimit: 2000,
    // On a busy machine it would print advice that is of no use to a learner.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
})
