export interface Run {
  text: string
  code: boolean
}

/** Splits plain text at its `code`. A backtick without a partner stays as it is. */
export function splitBackticks(text: string): Run[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => ({ text: part, code: index % 2 === 1 }))
    .filter((run) => run.text !== '')
}

export function withoutBackticks(text: string): string {
  return splitBackticks(text)
    .map((run) => run.text)
    .join('')
}

export function appendWithCode(parent: HTMLElement, text: string): void {
  for (const run of splitBackticks(text)) {
    if (run.code) parent.appendChild(document.createElement('code')).textContent = run.text
    else parent.append(run.text)
  }
}
