import { Index, type JSX } from 'solid-js'

/** Code that breaks after a bracket or a dot if it is too long for its line, and not within a name. */
export function Breakable(props: { text: string }): JSX.Element {
  return (
    <Index each={props.text.split(/(?<=[[(.])(?=\p{L})/u)}>
      {(part, index) => (
        <>
          {index > 0 && <wbr />}
          {part()}
        </>
      )}
    </Index>
  )
}
