import { expect, onTestFinished, test, vi } from 'vitest'
import { openVirtualDisplay } from '../support/display'
import { temporaryFolder } from '../support/folders'

test('a virtual display that cannot be set up says what to install', async () => {
  vi.stubEnv('PATH', temporaryFolder())
  onTestFinished(() => void vi.unstubAllEnvs())
  await expect(openVirtualDisplay()).rejects.toThrow('Install Xvfb')
})
