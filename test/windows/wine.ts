// The command line as it is installed on Windows, run by Windows builds of Node and Java under Wine.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, cpSync, mkdirSync, openSync, readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { copyJars } from '../../scripts/package/toolchain'
import { setUpWindow } from '../../scripts/setup/index.mjs'
import { inProject } from '../../scripts/setup/project.mjs'
import { ensureWindowsPrograms } from '../../scripts/setup/wine.mjs'
import { writeManifest } from '../../scripts/toolchain'
import { temporaryFolder } from '../support/folders'

/** Wine shows the whole Linux disk as the drive Z. */
export const onWindows = (file: string) => `Z:${file.replaceAll('/', '\\')}`

/** A new folder whose path has a space, an accent, and letters that the code page lacks. */
export function awkwardFolder(files: Record<string, string> = {}) {
  const name = 'Zoë Иванова 李'
  const inside = Object.entries({ '.keep': '', ...files }).map(([file, text]) => [
    `${name}/${file}`,
    text,
  ])
  return path.join(temporaryFolder(Object.fromEntries(inside)), name)
}

export async function installUnderWine() {
  const { node, jdk } = await ensureWindowsPrograms()
  await setUpWindow()
  const top = temporaryFolder()
  const app = path.join(top, 'Programme für alle', 'Scala Type Tutor')
  const resources = path.join(app, 'resources')
  const toolchainFolder = path.join(resources, 'toolchain')
  mkdirSync(toolchainFolder, { recursive: true })
  // Node stands in for Electron, and a folder for the app's archive.
  const executable = path.join(app, 'Scala Type Tutor.exe')
  cpSync(node, executable)
  cpSync(inProject('scripts/package/files/typetutor.cmd'), path.join(app, 'typetutor.cmd'))
  for (const name of ['dist/cli.cjs', 'dist/renderer'])
    cpSync(inProject(name), path.join(resources, 'app.asar', name), { recursive: true })
  for (const name of ['lessons', 'docs']) symlinkSync(inProject(name), path.join(resources, name))
  symlinkSync(jdk, path.join(toolchainFolder, 'java'))
  const toolchain = copyJars(toolchainFolder, cpSync)
  toolchain.java = path.join(toolchainFolder, 'java/bin/java.exe')
  writeManifest(path.join(toolchainFolder, 'toolchain.json'), toolchain)

  const { DISPLAY, WAYLAND_DISPLAY, JAVA_HOME, NODE_OPTIONS, ...inherited } = process.env
  const env = {
    ...inherited,
    WINEPREFIX: path.join(top, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    LC_ALL: 'C.UTF-8',
  }
  // Wine's server inherits these streams and outlives the command, so none may be a pipe.
  const wine = (...args: string[]) => spawnSync('wine', args, { env, stdio: 'ignore' }).status
  mkdirSync(env.WINEPREFIX)
  const server = (flag: string) => spawnSync('wineserver', [flag], { env, stdio: 'ignore' })
  server('-p')
  expect([wine('wineboot', '-i'), wine('winecfg', '-v', 'win10')]).toEqual([0, 0])
  function useTemporary(folder: string) {
    for (const name of ['TEMP', 'TMP'])
      wine('reg', 'add', 'HKCU\\Environment', '/v', name, '/d', onWindows(folder), '/f')
  }
  const temporary = awkwardFolder()
  useTemporary(temporary)

  /** Node for Windows cannot use a Unix pipe, so files are its standard streams. */
  function start(
    program: string[],
    { home = awkwardFolder(), cwd = awkwardFolder(), input = '' } = {},
  ) {
    const streams = temporaryFolder({ in: input })
    const read = (name: string) =>
      readFileSync(path.join(streams, name), 'utf8').replaceAll('\r\n', '\n')
    const stdio = [
      ['in', 'r'],
      ['out', 'w'],
      ['err', 'w'],
    ].map(([name, mode]) => openSync(path.join(streams, name), mode))
    const child = spawn('wine', program, {
      cwd,
      stdio,
      env: { ...env, TYPETUTOR_HOME: onWindows(home) },
    })
    stdio.forEach(closeSync)
    const ended = once(child, 'exit').then(([status]) => ({
      status,
      stdout: read('out'),
      stderr: read('err'),
      json: () =>
        read('out')
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line)),
    }))
    return { child, ended, printed: () => read('out') }
  }
  const startTutor = (args: string[], options?) =>
    start([executable, onWindows(path.join(resources, 'app.asar/dist/cli.cjs')), ...args], options)

  /** Starts `typetutor serve`, and talks to it as a page does. */
  async function serve(home: string) {
    const running = startTutor(['serve'], { home })
    onTestFinished(() => void running.child.kill('SIGKILL'))
    await expect.poll(running.printed).toContain('\n')
    const { host, search, origin } = new URL(running.printed())
    const socket = new WebSocket(`ws://${host}/api${search}`, { origin })
    await once(socket, 'open')
    socket.on('error', () => {})
    let calls = 0
    function call(
      name: string,
      input: object,
      onOutput?: (text: string, cancel: () => void) => void,
    ) {
      const id = ++calls
      socket.send(JSON.stringify({ kind: 'call', id, name, input }))
      return new Promise((resolve, reject) => {
        socket.on('message', function hear(data) {
          const message = JSON.parse(data)
          if (message.id !== id) return
          if (message.kind === 'output')
            return onOutput?.(message.text, () =>
              socket.send(JSON.stringify({ kind: 'cancel', id })),
            )
          socket.off('message', hear)
          if (message.kind === 'result') resolve(message.output)
          else reject(new Error(message.message))
        })
      })
    }
    return { ...running, call }
  }

  return {
    app,
    temporary,
    useTemporary,
    start,
    startTutor,
    tutor: (args: string[], options?) => startTutor(args, options).ended,
    serve,
    /** The names of the Windows programs that are running. */
    programs: async () => (await start(['tasklist']).ended).stdout,
    close: () => void server('-k'),
  }
}
