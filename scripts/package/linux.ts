// electron-builder's own deb and tar targets download tools, so the system's are used instead.
import { chmodSync, cpSync, renameSync } from 'node:fs'
import path from 'node:path'
import { portableFolder } from '../../main/api/data-folder'
import { removeTree } from '../../main/files/remove.mjs'
import { report, run } from '../setup/project.mjs'
import { archSuffix, electronBuilder } from './builder'
import { layOutDeb } from './debian'
import { artifactName, packageFile, product } from './product'

/** Higher levels of xz take several times as long, to save a few percent. */
const level = 3

export async function buildForLinux(output: string, compressed: boolean): Promise<string[]> {
  await electronBuilder(output)
  const app = path.join(output, `linux${archSuffix}-unpacked`)
  const deb = path.join(output, artifactName('linux', '.deb'))
  const archive = path.join(
    output,
    artifactName('linux', `-portable.tar${compressed ? '.xz' : ''}`),
  )
  const stage = path.join(output, 'stage')
  const remove = (): void => removeTree(stage)
  remove()
  try {
    report('Making the .deb...')
    const tree = path.join(stage, 'deb')
    const installed = await layOutDeb(app, tree)
    const method = compressed ? ['-Zxz', `-z${level}`] : ['-Znone']
    await run('dpkg-deb', ['--root-owner-group', ...method, '--build', tree, deb])

    report('Making the portable archive...')
    const portable = path.join(stage, product.name)
    renameSync(installed, portable)
    chmodSync(path.join(portable, 'chrome-sandbox'), 0o755)
    cpSync(packageFile(portableFolder), path.join(portable, portableFolder), { recursive: true })
    const options = ['--owner=0', '--group=0', '--mode=go=u-w', '--sort=name']
    const compressor = compressed ? ['--use-compress-program', `xz -T0 -${level}`] : []
    await run('tar', [...options, ...compressor, '-cf', archive, '-C', stage, product.name])
  } finally {
    remove()
  }
  return [deb, archive]
}
