import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { inProject } from '../../scripts/setup/project.mjs'
import { resultOf } from '../support/cli'
import { temporaryFolder } from '../support/folders'

/** A project with Electron's real npm package, and no binary yet. */
function freshProject() {
  const root = temporaryFolder()
  for (const name of ['package.json', 'index.js', 'install.js', 'checksums.json'])
    cpSync(
      inProject(`node_modules/electron/${name}`),
      path.join(root, 'node_modules/electron', name),
    )
  symlinkSync(
    inProject('node_modules/@electron'),
    path.join(root, 'node_modules/@electron'),
    'junction',
  )
  return root
}

async function serverThatRefuses() {
  const asked: string[] = []
  const server = createServer((_request, response) => response.writeHead(404).end())
  server.on('connect', (request, socket) => {
    asked.push(request.url)
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { host: `127.0.0.1:${server.address().port}`, asked }
}

function download(env: Record<string, string>) {
  const module = JSON.stringify(pathToFileURL(inProject('main/machine/electron.mjs')))
  const script = `import(${module}).then((it) => it.obtainElectron(process.argv[1], console.log))`
  return resultOf(
    spawn(process.execPath, ['-e', script, freshProject()], {
      env: { SystemRoot: process.env.SystemRoot, electron_config_cache: temporaryFolder(), ...env },
    }),
  )
}

test('a download of Electron that fails names the cause', async () => {
  const mirror = await serverThatRefuses()
  const { stdout } = await download({ ELECTRON_MIRROR: `http://${mirror.host}/` })
  expect(stdout).toMatch(/The download failed\. .*404/)
})

test("it goes through the school's proxy", async () => {
  const [mirror, proxy] = [await serverThatRefuses(), await serverThatRefuses()]
  await download({
    ELECTRON_MIRROR: `https://${mirror.host}/`,
    HTTPS_PROXY: `http://${proxy.host}`,
  })
  expect(proxy.asked).toContain(mirror.host)
})
