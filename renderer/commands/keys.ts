export const onMac = globalThis.navigator?.platform.startsWith('Mac') ?? false

type Press = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>

/** The key press that `keys`, such as `Mod-Shift-Enter`, stands for. */
export function pressOf(keys: string, mac: boolean = onMac): Press {
  const parts = partsOf(keys)
  return {
    key: parts.at(-1) ?? '',
    ctrlKey: parts.includes('Ctrl') || (!mac && parts.includes('Mod')),
    metaKey: mac && parts.includes('Mod'),
    altKey: parts.includes('Alt'),
    shiftKey: parts.includes('Shift'),
  }
}

export function matches(
  keys: string,
  event: Press & { code: string },
  mac: boolean = onMac,
): boolean {
  const wanted = pressOf(keys, mac)
  // Which digits and signs need Shift depends on the keyboard.
  const anyShift = /^[^a-z]$/.test(wanted.key)
  return (
    keyOf(event) === wanted.key &&
    event.ctrlKey === wanted.ctrlKey &&
    event.metaKey === wanted.metaKey &&
    event.altKey === wanted.altKey &&
    (anyShift || event.shiftKey === wanted.shiftKey)
  )
}

function keyOf({ key = '', code }: { key?: string; code: string }): string {
  if (key === '+') return '='
  if (/^[a-z=,.-]$/i.test(key)) return key.toLowerCase()
  // A French keyboard has signs where its digits are, and a Russian one has no Latin letters.
  const byPosition = /^Digit(\d)$/.exec(code) ?? (/^\p{L}$/u.test(key) && /^Key(\w)$/.exec(code))
  return (byPosition && byPosition[1]?.toLowerCase()) || key
}

/** A name for each key cap, such as `Ctrl` and `K`. */
export function capsOf(keys: string, mac: boolean = onMac): string[] {
  const names: Record<string, string> = {
    Mod: mac ? 'Cmd' : 'Ctrl',
    Alt: mac ? 'Option' : 'Alt',
    ArrowLeft: 'Left',
    ArrowRight: 'Right',
  }
  return partsOf(keys).map((part) => names[part] ?? (part.length > 1 ? part : part.toUpperCase()))
}

/** Such as `Ctrl+K`. Electron reads this form too. */
export function nameOf(keys: string, mac: boolean = onMac): string {
  return capsOf(keys, mac).join('+')
}

function partsOf(keys: string): string[] {
  return keys.split(/-(?!$)/)
}
