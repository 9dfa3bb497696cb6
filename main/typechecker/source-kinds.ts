import type { SourceFile } from './snippet'

export function isJavaFile({ name }: SourceFile): boolean {
  return name.endsWith('.java')
}

export function isScriptFile({ name }: SourceFile): boolean {
  return name.endsWith('.sc')
}
