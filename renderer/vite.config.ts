import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import solid from 'vite-plugin-solid'

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  base: './',
  plugins: [solid()],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'chrome114',
    // The content security policy takes fonts from files only.
    assetsInlineLimit: 0,
    // The page is read from the local disk, where one large file is the fastest.
    chunkSizeWarningLimit: 2000,
  },
})
