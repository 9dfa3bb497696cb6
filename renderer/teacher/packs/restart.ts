const key = 'packs-outcome'

/** The course has changed, and every view holds the old one, so the page starts again. */
export function restartSaying(sentence: string): void {
  sessionStorage.setItem(key, sentence)
  location.reload()
}

export function takeSaying(): string | undefined {
  const sentence = sessionStorage.getItem(key) ?? undefined
  sessionStorage.removeItem(key)
  return sentence
}
