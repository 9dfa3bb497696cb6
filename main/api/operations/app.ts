import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import * as z from 'zod'
import { license, version } from '../../../package.json'
import { maxBundleBytes } from '../../classroom/packs/bundle'
import { maxTextBytes, readText } from '../../files/text'
import { maxExportBytes } from '../../progress/export'
import { pathForJava } from '../../typechecker/java-paths'
import { scalaVersions } from '../../typechecker/snippet'
import { javaCommand, type Toolchain } from '../../typechecker/toolchain'
import type { AppOperations, Component } from '../app-types'
import { examine } from '../doctor'
import { reportHeading, reportLine } from '../doctor-report'
import type { OperationGroup } from '../operation'

const nothing = z.object({})
const maxLicencesBytes = 16 * 1024 * 1024

export const appOperations: OperationGroup<keyof AppOperations> = {
  about: {
    input: nothing,
    async handle(_input, { toolchain }) {
      const { electron, chrome, node } = process.versions
      const runtimes = {
        Java: await javaVersion(toolchain),
        Electron: electron,
        Chromium: chrome,
        'Node.js': node,
      }
      return {
        version,
        licence: license,
        compilers: scalaVersions.map((scala) => ({
          name: `Scala ${scala}`,
          version: toolchain.compilers[scala].version,
        })),
        runtimes: Object.entries(runtimes).flatMap(([name, version]) =>
          version ? [{ name, version }] : [],
        ),
        libraries: librariesOf(toolchain),
      }
    },
  },
  doctorReport: {
    input: nothing,
    async handle(_input, services) {
      const lines = [reportHeading(services.locations)]
      for await (const finding of examine(services))
        lines.push(reportLine(finding, services.locations))
      return lines.join('\n')
    },
  },
  fileLimits: {
    input: nothing,
    handle: () => ({ text: maxTextBytes, pack: maxBundleBytes, export: maxExportBytes }),
  },
  licences: {
    input: nothing,
    handle: (_input, { locations }) => readText(locations.licences, maxLicencesBytes),
  },
  theme: {
    input: nothing,
    async handle(_input, { profiles }) {
      try {
        // Among several learners, it is not yet known whose theme applies.
        const key = profiles.keyAtLaunch()
        const profile = key === undefined ? undefined : await profiles.open(key)
        return profile?.progress.preferences?.theme ?? 'system'
      } catch {
        // The page must still be served. It will meet the same error, and show it.
        return 'system'
      }
    },
  },
}

async function javaVersion(toolchain: Toolchain): Promise<string> {
  try {
    const options = { timeout: 60_000, windowsHide: true }
    const { stderr } = await promisify(execFile)(
      pathForJava(javaCommand(toolchain)),
      ['-version'],
      options,
    )
    return /version "([^"]+)"/.exec(stderr)?.[1] ?? 'unknown'
  } catch {
    return 'does not start'
  }
}

function librariesOf({ libraries }: Toolchain): Component[] {
  return Object.entries(libraries).map(([name, builds]) => {
    const versions = Object.values(builds).map(({ id }) => id.split(':').at(-1))
    return { name, version: [...new Set(versions)].join(', ') }
  })
}
