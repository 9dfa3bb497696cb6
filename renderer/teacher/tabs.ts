import type { Component } from 'solid-js'

export interface Tab {
  /** Its address is `#/teacher/ID`. */
  id: string
  title: string
  /** It starts with a `.lead` paragraph, and its headings are `h2`. */
  view: Component
}

/** In the page's order. The first is shown when the address names none. */
export const tabs: Tab[] = []
