import { existsSync } from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { checkoutLocations } from '../../main/api/locations'
import { verify } from '../../main/course'
import { createTypechecker } from '../../main/typechecker'
import { runCli } from '../support/cli'
import { toolchain } from '../support/typechecker'
import { miniature } from './miniature'

it('lists the course', async () => {
  const { status, json } = await runCli(['lessons', '--json'])
  const listed = json().find(({ id }) => id === 'option-of-seq')
  expect(status).toBe(0)
  expect(listed).toMatchObject({ chapter: 'variance', scala: ['2.12', '2.13', '3'] })
  expect(listed).toMatchObject({ name: expect.any(String) })
  expect(json().find(({ id }) => id === 'covariance').exercises).toEqual(['exercise', 'parcels'])
  expect(json().filter(({ name }) => [...name].length > 28)).toEqual([])
  expect(existsSync(path.join(listed.folder, 'starter.scala'))).toBe(true)
})

it('grades each file, and goes on after one that cannot be read', async () => {
  const files = ['starter', 'absent', 'solution'].map((name) => `${name}.scala`)
  const cwd = 'lessons/variance/function-variance'
  const { status, json } = await runCli(['grade', 'function-variance', ...files, '--json'], { cwd })
  expect(json()).toMatchObject([
    { file: 'starter.scala', passed: false },
    {
      file: 'absent.scala',
      passed: false,
      outcome: 'refused',
      reason: expect.stringContaining('no such file'),
    },
    { file: 'solution.scala', passed: true },
  ])
  expect(status).toBe(2)
})

it('verifies a miniature course, and names the file and line of a fault', async () => {
  const sound = await runCli(['verify', miniature().folder, '--json'])
  expect(sound.json()).toMatchObject([{ id: 'kennel', passed: true, problems: [] }])
  expect(sound.status).toBe(0)

  const { folder } = miniature({ 'lesson.md': [['required: Int', 'required: Long']] })
  const broken = await runCli(['verify', '.'], { cwd: folder })
  expect(broken.stdout).toMatch(/✗ kennel.*lesson\.md:8: on Scala 2\.13: .*required: Int/s)
  expect(broken.status).toBe(1)
})

it('fills the cache, so that verifying again starts no compiler', async () => {
  const { folder, course } = miniature()
  await runCli(['verify', folder])
  const { cacheFolders } = checkoutLocations(process.cwd())
  const typechecker = createTypechecker({ toolchain, cacheFolders })
  const { value } = await verify(typechecker, course, []).next()
  const states = typechecker.statuses().map(({ state }) => state)
  await typechecker.close()
  expect(value).toMatchObject({ id: 'kennel', passed: true })
  expect(states).toEqual(['stopped', 'stopped', 'stopped'])
})

it('cannot verify or grade what does not exist', async () => {
  for (const args of [
    ['verify', 'absent'],
    ['grade', 'absent', 'package.json'],
  ]) {
    const { status, stdout, stderr } = await runCli(args)
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
    expect(stderr).toContain('"absent"')
  }
})
