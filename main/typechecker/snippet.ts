export * from '../shared/snippet'
export type { Span } from '../shared/spans'
