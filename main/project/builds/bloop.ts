// The files in .bloop/, which Metals and `sbt bloopInstall` write: one for each module and its tests.
import path from 'node:path'
import * as z from 'zod'
import { messageOf } from '../../files/errors'
import { checkShape, parseJson } from '../../files/json'
import { named, readText } from '../../files/text'
import { nearestScala } from '../../shared/directives'
import { namesIn } from '../caches/locations'
import { modifiedAt } from '../file-stats'
import type { ExportedClassPath } from './exported'
import type { BuildNeeds } from './needs'
import { pathFrom } from './paths'

const maxBytes = 16 * 1024 * 1024

const moduleSchema = z.object({
  workspaceDir: z.string().optional(),
  sources: z.array(z.string()),
  classpath: z.array(z.string()),
  classesDir: z.string(),
  scala: z.object({ version: z.string(), options: z.array(z.string()) }).optional(),
  platform: z.object({ name: z.string() }).optional(),
})
type Module = z.infer<typeof moduleSchema> & { from: string; held: number }

/** Reads the modules that hold `sources`, which are paths from `root`. The largest sets the options. */
export function readBloop(
  needs: BuildNeeds,
  root: string,
  sources: string[],
): ExportedClassPath | undefined {
  const all = modulesIn(needs, root, sources)
    .filter(({ platform }) => (platform?.name ?? 'jvm') === 'jvm')
    .sort((one, other) => other.held - one.held)
  const holding = all.some(({ held }) => held > 0) ? all.filter(({ held }) => held > 0) : all
  const [largest] = [...holding.filter(({ scala }) => scala), ...holding]
  if (!largest) return undefined
  const compilerOf = ({ scala = largest.scala }: Module): unknown =>
    nearestScala(scala?.version ?? '')
  const modules = holding.filter((each) => compilerOf(each) === compilerOf(largest))
  for (const { from, scala } of holding.filter((each) => !modules.includes(each)))
    needs.notes.push(
      `${from} is left out: it is for Scala ${scala?.version}. Check that module's folder on its own.`,
    )
  if (largest.scala) {
    needs.scala.push({ value: largest.scala.version, from: largest.from })
    needs.options.push({ value: largest.scala.options, from: largest.from })
  }
  // Their sources are compiled anew, and old classes would hide a definition that was removed.
  const own = new Set(modules.map(({ classesDir }) => classesDir))
  return {
    entries: modules.flatMap(({ classpath, from, workspaceDir }) =>
      classpath
        .filter((entry) => !own.has(entry))
        .map((entry) => ({ value: moved(entry, workspaceDir, root), from })),
    ),
    writtenAt: Math.max(...all.map(({ from }) => modifiedAt(path.join(root, from)))),
  }
}

function modulesIn(needs: BuildNeeds, root: string, sources: string[]): Module[] {
  const folder = path.join(root, '.bloop')
  needs.readFrom.push(folder)
  const names = namesIn(folder).filter(
    (name) => /^[^.].*\.json$/.test(name) && name !== 'bloop.settings.json',
  )
  return names.flatMap((name) => {
    const file = path.join(folder, name)
    needs.readFrom.push(file)
    try {
      const text = readText(file, maxBytes)
      const { project } = named(file, () =>
        checkShape(z.object({ project: moduleSchema }), parseJson(text)),
      )
      const own = project.sources.map((each) =>
        pathFrom(root, moved(each, project.workspaceDir, root)),
      )
      const held = sources.filter((source) =>
        own.some((each) => `${source}/`.startsWith(`${each}/`)),
      )
      return { ...project, from: `.bloop/${name}`, held: held.length }
    } catch (error) {
      needs.notes.push(messageOf(error))
      return []
    }
  })
}

/** The project may have been moved or copied since the file was written. */
function moved(file: string, workspace: string | undefined, root: string): string {
  if (!workspace || !file.startsWith(workspace)) return file
  const [between, ...rest] = file.slice(workspace.length).split(/[/\\]/)
  return between ? file : path.join(root, ...rest)
}
