import { createEffect, createMemo, Index, on, onCleanup, type JSX } from 'solid-js'
import { createResizeObserver } from '../app/lifetime'

/** The most characters that new output makes the page lay out again. */
const blockLength = 2000

/** What a program has printed. It follows the end, unless the reader has scrolled up from there. */
export function Printed(props: { text: string }): JSX.Element {
  const blocks = createMemo(() => splitIntoBlocks(props.text))
  let box!: HTMLPreElement
  let following = true
  let lastTop = 0

  function onScroll(): void {
    // More text may have come since this scroll, so only a move upwards ends the following.
    const atEnd = box.scrollHeight - box.scrollTop - box.clientHeight < 24
    following = atEnd || (following && box.scrollTop >= lastTop)
    lastTop = box.scrollTop
  }

  function follow(): void {
    if (following) box.scrollTo({ top: box.scrollHeight })
  }

  createResizeObserver(() => box, follow)
  createEffect(
    on(blocks, () => {
      // Reading the height forces a layout, so it waits for the frame, which needs one anyway.
      const frame = requestAnimationFrame(follow)
      onCleanup(() => cancelAnimationFrame(frame))
    }),
  )

  return (
    <pre ref={box} class="printed" tabindex="0" onScroll={onScroll}>
      <Index each={blocks()}>{(block) => <span>{block()}</span>}</Index>
    </pre>
  )
}

/** As the text grows, only its last block changes. A block ends with a line, if one ends in it. */
function splitIntoBlocks(text: string): string[] {
  const blocks: string[] = []
  let from = 0
  while (text.length - from > blockLength) {
    const most = text.slice(from, from + blockLength).replace(/[\ud800-\udbff]$/, '')
    const block = most.slice(0, most.lastIndexOf('\n') + 1) || most
    blocks.push(block)
    from += block.length
  }
  return [...blocks, text.slice(from)]
}
