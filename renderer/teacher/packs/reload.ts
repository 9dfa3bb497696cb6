const key = 'packs-outcome'

/** The course has changed, and every view holds the old one, so the page starts again. */
export function reloadWithMessage(sentence: string): void {
  sessionStorage.setItem(key, sentence)
  location.reload()
}

export function takeReloadMessage(): string | undefined {
  const sentence = sessionStorage.getItem(key) ?? undefined
  sessionStorage.removeItem(key)
  return sentence
}
