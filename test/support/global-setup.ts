import { mkdtempSync, rmSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  export interface ProvidedContext {
    scratch: string
  }
}

export default function createScratchFolder(project: TestProject) {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'typetutor-'))
  project.provide('scratch', scratch)
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
}
