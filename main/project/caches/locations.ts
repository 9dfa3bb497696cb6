// Where Coursier, Ivy and Maven keep what they have fetched.
import { existsSync, readdirSync } from 'node:fs'
import { homedir } from 'node:os'
import path from 'node:path'
import { readXml, textAt } from './xml'

export interface Computer {
  platform: NodeJS.Platform
  home: string
  env: NodeJS.ProcessEnv
}

export function thisComputer(): Computer {
  return { platform: process.platform, home: homedir(), env: process.env }
}

/** The one in use comes first. */
export function coursierCaches({ platform, home, env }: Computer): string[] {
  const usual =
    platform === 'win32'
      ? path.join(env.LOCALAPPDATA || path.join(home, 'AppData', 'Local'), 'Coursier', 'Cache')
      : platform === 'darwin'
        ? path.join(home, 'Library', 'Caches', 'Coursier')
        : path.join(env.XDG_CACHE_HOME || path.join(home, '.cache'), 'coursier')
  const chosen = env.COURSIER_CACHE ? [path.resolve(env.COURSIER_CACHE)] : []
  return [...chosen, path.join(usual, 'v1'), path.join(home, '.coursier', 'cache', 'v1')]
}

/** Coursier keeps a file under its address, so a repository lies at some depth below each host. */
export function coursierRepositories(computer: Computer): string[] {
  const below = (folder: string, levels: number): string[] => {
    const names = namesIn(folder)
    const holdsGroups = names.some((name) => /^(org|com|io|net)$/.test(name))
    if (names.length === 0) return []
    if (holdsGroups || levels === 0) return [folder]
    return [folder, ...names.flatMap((name) => below(path.join(folder, name), levels - 1))]
  }
  return coursierCaches(computer)
    .flatMap((cache) => [path.join(cache, 'https'), path.join(cache, 'http')])
    .flatMap((protocol) => namesIn(protocol).flatMap((host) => below(path.join(protocol, host), 5)))
}

export function ivyHome({ home }: Computer): string {
  return path.join(home, '.ivy2')
}

/** Throws if Maven's settings are damaged. */
export function mavenRepository({ home }: Computer): string {
  const settings = path.join(home, '.m2', 'settings.xml')
  const chosen = existsSync(settings) && textAt(readXml(settings), 'localRepository')
  return chosen
    ? path.resolve(chosen.replace('${user.home}', () => home))
    : path.join(home, '.m2', 'repository')
}

/** Sorted, and empty unless it is a folder that can be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}
