const controlPictures = 0x2400

/** Replaces each control character with one visible character, so that columns stay aligned. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Bidi_Control}]/gu, (character) => {
    const code = character.charCodeAt(0)
    return code < 0x20 ? String.fromCharCode(controlPictures + code) : '\uFFFD'
  })
}

export function indent(text: string, prefix: string = '  '): string {
  return text.replace(/^(?=.)/gm, prefix)
}
