// What `npm run test:windows` needs: Wine, and the Windows builds of Node and Java.
import path from 'node:path'
import { findCommand } from '../../main/machine/prerequisites.mjs'
import { ensureCondaPackage } from './conda-forge.mjs'
import { ensureDebianPackages } from './debian.mjs'

const node = {
  spec: 'nodejs=20.20.0=h80290e7_0',
  sha256: 'f120382a951cd09ec420c534669a7d36b461d4e9b146db56ecaf794c4ae213b0',
  platform: 'win-64',
}
const jdk = {
  spec: 'openjdk=17.0.15=ha3ebe1c_0',
  sha256: '79cfada052d9ef669989599c96fe50c22598b99495c3b1f02f74b48a5360be49',
  platform: 'win-64',
}

/** @returns {Promise<{ node: string, jdk: string }>} `node.exe`, and the JDK's folder. */
export async function ensureWindowsPrograms() {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('These tests need Wine on Linux x64. On Windows itself, run `npm test`.')
  if (!findCommand('wine')) await ensureDebianPackages(['wine', 'wine64'])
  if (!findCommand('wine')) throw new Error('These tests need Wine. Install it.')
  return {
    node: path.join(await ensureCondaPackage(node), 'node.exe'),
    jdk: path.join(await ensureCondaPackage(jdk), 'Library', 'lib', 'jvm'),
  }
}
