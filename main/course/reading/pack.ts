import path from 'node:path'
import * as z from 'zod'
import { longestTitle } from '../../shared/limits'
import type { Findings } from '../problems'
import { parseYaml } from '../syntax/yaml'
import { idPattern, idRule, readOrReport, reservedName, topOf } from './files'

/** What makes a course folder a pack: its pack.yaml. */
export interface PackManifest {
  id: string
  title: string
  /** Numbers with dots between them. */
  version: string
  author?: string
}

export const packId = z
  .string()
  .max(40)
  .regex(idPattern, idRule)
  .refine((id) => !reservedName.test(id), 'Windows cannot name a folder so')

const manifest = z.strictObject({
  id: packId,
  title: z.string().trim().min(1).max(longestTitle),
  version: z.string().regex(/^\d{1,8}(\.\d{1,8}){0,3}$/, 'write numbers and dots, as in `1.2`'),
  author: z.string().trim().max(200).optional(),
})

export function readPackManifest(folder: string, findings: Findings): PackManifest | undefined {
  const file = path.join(folder, 'pack.yaml')
  const text = readOrReport(file, findings)
  return text === undefined ? undefined : parseYaml(text, topOf(file), manifest, findings)?.data
}
