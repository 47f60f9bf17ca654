import { useVirtualizer } from '@tanstack/react-virtual';
import type { ReactElement, ReactNode } from 'react';

/** A row of one line is this high. A row with notes, or a card on a phone, is measured when it is drawn. */
export const ROW_PIXELS = 37;
/** Up to this many rows are all in the document, where the browser's own search finds them. */
const MOST_ROWS_DRAWN = 200;

interface Props {
  readonly count: number;
  readonly scroller: HTMLElement | null;
  readonly cellsOf: (index: number) => ReactNode;
}

const spacer = (height: number): ReactElement => <tr className="spacer" style={{ height }} aria-hidden />;

/** Draws the rows in view, with an empty row of the right height in place of those above and of those below. */
function LongBody({ count, scroller, cellsOf }: Props): ReactElement {
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_PIXELS,
    overscan: 8,
  });
  const items = virtualizer.getVirtualItems();
  return (
    <tbody>
      {spacer(items.at(0)?.start ?? 0)}
      {items.map(({ index }) => (
        <tr key={index} ref={virtualizer.measureElement} data-index={index} aria-rowindex={index + 2}>
          {cellsOf(index)}
        </tr>
      ))}
      {spacer(virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0))}
    </tbody>
  );
}

export function Body(props: Props): ReactElement {
  const { count, cellsOf } = props;
  if (count > MOST_ROWS_DRAWN) return <LongBody {...props} />;
  return (
    <tbody>
      {Array.from({ length: count }, (_, index) => (
        <tr key={index}>{cellsOf(index)}</tr>
      ))}
    </tbody>
  );
}
