import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { findCommand } from '../../main/machine/prerequisites.mjs'
import { ensureCondaPackage } from '../../scripts/setup/conda-forge.mjs'
import { inProject } from '../../scripts/setup/project.mjs'
import { needsLinux } from '../support/systems'

const actionlint = {
  spec: 'actionlint=1.7.12=h8bc977c_0',
  sha256: '1fff5ee0d83045ef90104ca83f52b4c44feb4ab2036fc7903fe9733f50721209',
}

test('actionlint accepts each workflow, and notices a fault', async (context) => {
  needsLinux(context, 'the build of actionlint that is pinned here')
  const program =
    findCommand('actionlint') ?? path.join(await ensureCondaPackage(actionlint), 'bin/actionlint')
  const lint = (input) => spawnSync(program, ['-'], { input, encoding: 'utf8' })
  const folder = inProject('.github/workflows')
  expect(readdirSync(folder)).toEqual(['release.yml', 'test.yml'])
  for (const name of readdirSync(folder)) {
    const text = readFileSync(path.join(folder, name), 'utf8')
    expect(lint(text)).toMatchObject({ status: 0, stdout: '' })
    expect(lint(text.replace('matrix.os', 'matrix.system')).stdout).toContain(
      '"system" is not defined',
    )
  }
})
