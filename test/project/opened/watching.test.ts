import { readFileSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { createApi } from '../../../main/api'
import { checkoutLocations } from '../../../main/api/locations'
import { Services } from '../../../main/api/services'
import { FolderWatcher } from '../../../main/project/opened/watching'
import { createFiles } from '../../../renderer/project/createFiles'
import { root } from '../../../scripts/setup/project.mjs'
import { temporaryFolder } from '../../support/folders'
import { needsFileLinks } from '../../support/systems'

/** The page's state of a folder, on the real operations. None of these tests starts a compiler. */
async function open(folder: string, home = temporaryFolder()) {
  const services = new Services(checkoutLocations(root, home))
  const api = createApi(services)
  const { id: project } = await api.call('openFolder', { folder })
  const { unsaved } = await api.call('resumeProject', { project })
  const files = createFiles(api, project, unsaved, (error) => expect.unreachable(String(error)))
  async function look() {
    const input = { project, known: files.versions(), unsaved: files.unsaved() }
    const state = await api.call('lookAtProject', input)
    files.follow(state)
    return state
  }
  await look()
  const write = (name: string, text: string) => writeFileSync(path.join(folder, name), text)
  const read = (name: string) => readFileSync(path.join(folder, name), 'utf8')
  return { services, api, project, folder, home, files, look, write, read }
}

const two = () => temporaryFolder({ 'A.scala': 'class A', 'B.scala': 'class B' })

test('edits, new files and deletions are seen, and only they are sent', async () => {
  const { folder, files, look, write } = await open(two())
  expect((await look()).changed).toEqual([])
  write('A.scala', 'trait A')
  write('C.scala', 'class C')
  expect((await look()).changed.map(({ name }) => name)).toEqual(['A.scala', 'C.scala'])
  expect(files.textOf('A.scala')).toBe('trait A')
  rmSync(path.join(folder, 'B.scala'))
  expect((await look()).names).toEqual(['A.scala', 'C.scala'])
  expect(files.textOf('B.scala')).toBeUndefined()
})

test('a folder at rest is not read again, but a change that keeps the size and the time is', () => {
  const folder = temporaryFolder({ 'A.scala': 'class A' })
  const file = path.join(folder, 'A.scala')
  const watcher = new FolderWatcher(folder)
  utimesSync(file, 1000, 1000)
  expect(watcher.look()).toBe(watcher.look())
  writeFileSync(`${file}.new`, 'trait A')
  utimesSync(`${file}.new`, 1000, 1000)
  renameSync(`${file}.new`, file)
  expect(watcher.look().files[0].text).toBe('trait A')
})

test('unsaved edits outlast a change on the disk, a deletion and the app', async () => {
  const first = await open(two())
  first.files.edit('A.scala', 'class Mine')
  first.files.edit('B.scala', 'class AlsoMine')
  first.write('A.scala', 'class Theirs')
  rmSync(path.join(first.folder, 'B.scala'))
  await first.services.close()

  const { api, project, services, files, read } = await open(first.folder, first.home)
  expect(['A.scala', 'B.scala'].map(files.textOf)).toEqual(['class Mine', 'class AlsoMine'])
  expect(['A.scala', 'B.scala'].map(files.conflictOf)).toEqual(['changed', 'deleted'])
  await expect(files.save('A.scala')).rejects.toMatchObject({ code: 'changed-on-disk' })
  await expect(api.call('forgetProject', { project })).rejects.toThrow('has unsaved edits')
  expect(read('A.scala')).toBe('class Theirs')
  for (const name of ['A.scala', 'B.scala']) {
    files.keepMine(name)
    await files.save(name)
  }
  expect(['A.scala', 'B.scala'].map(read)).toEqual(['class Mine', 'class AlsoMine'])
  await services.close()
  expect(await api.call('recentProjects', {})).toMatchObject([{ unsavedFiles: 0 }])
  await api.call('forgetProject', { project })
  expect(await api.call('recentProjects', {})).toEqual([])
})

test('what is typed during a save stays, and is no conflict', async () => {
  const { services, files, look, read } = await open(two())
  files.edit('A.scala', 'class A1')
  const saving = files.save('A.scala')
  files.edit('A.scala', 'class A12')
  await saving
  await look()
  expect([read('A.scala'), files.textOf('A.scala')]).toEqual(['class A1', 'class A12'])
  await Promise.all([files.save('A.scala'), files.save('A.scala')])
  expect([read('A.scala'), files.isUnsaved('A.scala')]).toEqual(['class A12', false])
  await services.close()
})

test('the user is told if unsaved edits cannot be kept', async () => {
  const { services, home, project, files } = await open(two())
  const notices = []
  services.onEvent((event) => notices.push(event))
  writeFileSync(path.join(home, 'projects', project, 'unsaved'), 'in the way')
  files.edit('A.scala', 'class Mine')
  await expect(services.close()).rejects.toThrow('cannot be kept')
  expect(notices).toMatchObject([{ message: expect.stringContaining('Save them') }])
  expect(services.saveFaults).toHaveLength(1)
})

test('nothing is compiled before the folder is trusted, and the answer is remembered', async () => {
  const { api, project, folder, home } = await open(two())
  const snippet = { code: 'class A', scala: '3' as const }
  const inProject = { project, name: 'A.scala', unsaved: [] }
  const input = { snippet, inProject, offset: 0, span: { from: 0, to: 0 } }
  for (const trusted of [undefined, false]) {
    await api.call('chooseForProject', { project, trusted })
    for (const name of ['check', 'fixes', 'hover', 'complete', 'whyType'] as const)
      await expect(api.call(name, input), name).rejects.toMatchObject({ code: 'not-trusted' })
  }
  await api.call('chooseForProject', { project, trusted: true })
  expect((await (await open(folder, home)).look()).classPath).toBeDefined()
  expect((await (await open(two(), home)).look()).classPath).toBeUndefined()
})

test('the class path follows the build, unsaved directives and the user’s choice', async () => {
  const { services, api, project, files, look, write } = await open(two())
  const classPath = async () => (await look()).classPath
  await api.call('chooseForProject', { project, trusted: true })
  expect((await classPath()).scala).toBe('3')
  write('build.sbt', 'scalaVersion := "2.13.16"\n')
  expect((await classPath()).scala).toBe('2.13')
  await api.call('chooseForProject', { project, scala: '2.12' })
  expect((await classPath()).scala).toBe('2.12')
  await api.call('chooseForProject', { project, scala: null })
  expect((await classPath()).scala).toBe('2.13')

  const outside = path.join(temporaryFolder({ 'Far.scala': 'class Far' }), 'Far.scala')
  files.edit('A.scala', `//> using file ${outside}\nclass A`)
  expect((await classPath()).missing).toMatchObject([{ name: outside }])
  const jars = [`${outside}.jar`]
  await expect(api.call('chooseForProject', { project, jars })).rejects.toThrow('There is no file')
  await services.close()
})

test('a file that is no text, or lies outside, is named and not sent', async (context) => {
  needsFileLinks(context)
  const { folder, look, write } = await open(two())
  write('B.scala', '\0\0\0\x01\x02')
  const outside = temporaryFolder({ 'Far.scala': 'class Far' })
  symlinkSync(path.join(outside, 'Far.scala'), path.join(folder, 'Far.scala'))
  expect(await look()).toMatchObject({
    names: ['A.scala'],
    unreadable: [
      { name: 'B.scala', reason: expect.stringContaining('binary') },
      { name: 'Far.scala', reason: expect.stringContaining('leads away') },
    ],
  })
})

test('a folder that cannot be a project is refused with the cause', async () => {
  const { api, folder, look } = await open(two())
  const many = Object.fromEntries(Array.from({ length: 501 }, (_, n) => [`F${n}.scala`, '']))
  const causes = {
    [temporaryFolder(many)]: 'more than 500 source files',
    [temporaryFolder({ 'notes.txt': '' })]: 'holds no .scala',
    [path.join(folder, 'A.scala')]: 'is not a folder',
    [path.join(folder, 'gone')]: 'Cannot find the folder',
    shop: 'is not a whole path',
  }
  for (const [folder, cause] of Object.entries(causes))
    await expect(api.call('openFolder', { folder })).rejects.toThrow(cause)
  expect(await api.call('recentProjects', {})).toHaveLength(1)
  rmSync(folder, { recursive: true })
  await expect(look()).rejects.toThrow('may have been moved or deleted')
})
