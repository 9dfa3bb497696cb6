import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { removeTree } from '../../main/files/remove.mjs'
import { temporaryFolder } from '../support/folders'

test('a folder goes with its links, and what they lead to stays', () => {
  const kept = temporaryFolder({ 'compiler.jar': '' })
  const folder = temporaryFolder({ 'a/b/c.txt': '' })
  symlinkSync(kept, path.join(folder, 'a/link'), 'junction')
  symlinkSync(path.join(kept, 'gone'), path.join(folder, 'broken'), 'junction')
  const link = path.join(temporaryFolder(), 'link')
  symlinkSync(kept, link, 'junction')
  for (const each of [folder, folder, link]) removeTree(each)
  expect([existsSync(folder), existsSync(link)]).toEqual([false, false])
  expect(readdirSync(kept)).toEqual(['compiler.jar'])
})

// This is how Electron's `rmSync` treats a junction on Windows.
const followingLinks = `const fs = require('node:fs'), { rmSync } = fs
fs.rmSync = (place, options) => {
  if (fs.statSync(place).isDirectory())
    for (const name of fs.readdirSync(place)) fs.rmSync(place + '/' + name, options)
  rmSync(place, options)
}`

test('that holds even if Node follows links', () => {
  const toolchain = temporaryFolder({ 'toolchain.json': '{}', 'java/bin/java': '' })
  const folder = temporaryFolder()
  symlinkSync(toolchain, path.join(folder, 'link'), 'junction')
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { removeTree } from './main/files/remove.mjs'
        removeTree(${JSON.stringify(folder)})`,
      resolveDir: '.',
    },
    banner: { js: followingLinks },
    bundle: true,
    platform: 'node',
    write: false,
  })
  spawnSync(process.execPath, { input: outputFiles[0].text })
  expect(existsSync(folder)).toBe(false)
  expect(readdirSync(toolchain).sort()).toEqual(['java', 'toolchain.json'])
})
