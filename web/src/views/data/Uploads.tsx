import { useMutation } from '@tanstack/react-query';
import { useState, type DragEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { reveal } from '../../address/navigation';
import { Loading } from '../../components/notices';
import { Panel } from '../../components/Panel';
import type { ListedPortfolio } from '../../view-context';
import type { DroppedFile } from './FileCard';
import { guessContents } from './files';
import { HoldingsUpload } from './HoldingsUpload';
import { PricesUpload } from './PricesUpload';

let droppedCount = 0;

function DropZone({ onFiles }: { readonly onFiles: (files: File[]) => void }): ReactElement {
  const [isDraggedOver, setDraggedOver] = useState(false);
  const hover = (event: DragEvent): void => {
    event.preventDefault();
    setDraggedOver(true);
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    setDraggedOver(false);
    onFiles([...event.dataTransfer.files]);
  };
  return (
    <label
      className={isDraggedOver ? 'drop over' : 'drop'}
      onDragOver={hover}
      onDragLeave={() => setDraggedOver(false)}
      onDrop={drop}
    >
      <input
        type="file"
        multiple
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Clearing the field lets the user choose the same file again.
          target.value = '';
        }}
      />
      <strong>Drop files here, or choose them</strong>
      <span className="hint">CSV, TSV or xlsx. Nothing is stored until you confirm.</span>
    </label>
  );
}

interface Props {
  readonly portfolios: readonly ListedPortfolio[];
  readonly mayLoadPrices: boolean;
}

export function Uploads({ portfolios, mayLoadPrices }: Props): ReactElement {
  const [files, setFiles] = useState<readonly DroppedFile[]>([]);
  const adding = useMutation({
    async mutationFn(chosen: File[]) {
      const added: DroppedFile[] = [];
      for (const file of chosen)
        added.push({
          id: `file-${++droppedCount}`,
          file,
          version: 0,
          contents: mayLoadPrices ? await guessContents(file) : 'holdings',
        });
      // Holdings need their prices, so those come first.
      added.sort((a, b) => Number(a.contents === 'holdings') - Number(b.contents === 'holdings'));
      flushSync(() => setFiles((earlier) => [...earlier.filter(({ isStored }) => !isStored), ...added]));
      if (added.length > 0) reveal(added[0].id);
    },
  });
  const change = (id: string, changed: DroppedFile | null): void => {
    const isSameCard = changed?.contents === files.find((dropped) => dropped.id === id)?.contents;
    flushSync(() =>
      setFiles((earlier) => earlier.flatMap((dropped) => (dropped.id === id ? (changed ?? []) : dropped))),
    );
    if (!isSameCard) reveal(changed ? id : 'uploads');
  };
  const awaitsPrices = files.some(({ contents, isStored }) => contents === 'prices' && !isStored);
  return (
    <>
      <Panel
        id="uploads"
        title="Load files"
        note={
          mayLoadPrices
            ? 'Prices, rates or holdings, as you downloaded them or from a spreadsheet.'
            : "Holdings, from a broker's export or a spreadsheet."
        }
      >
        <DropZone onFiles={adding.mutate} />
        {adding.isPending && <Loading />}
      </Panel>
      {files.map((dropped) => {
        const card = { dropped, mayLoadPrices, onChange: (changed: DroppedFile | null) => change(dropped.id, changed) };
        return dropped.contents === 'prices' ? (
          <PricesUpload key={dropped.id} {...card} />
        ) : (
          <HoldingsUpload key={dropped.id} {...card} portfolios={portfolios} awaitsPrices={awaitsPrices} />
        );
      })}
    </>
  );
}
