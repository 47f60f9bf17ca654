import { useContext, useId, type ReactElement, type ReactNode } from 'react';
import type { QueryStatus } from '../api/hooks';
import { refreshPage } from '../api/query-client';
import { AreSettingsEdited, type Staleness } from '../api/staleness';
import { ExportSubject, type Subject } from '../table/Export';

interface Props {
  readonly title: string;
  /** A link names the panel by this id, to bring it into view. */
  readonly id?: string;
  readonly note?: ReactNode;
  readonly query?: QueryStatus;
  /** The panel's figures are about these things. Its exports name them, and its note ends with their date. */
  readonly subject?: Subject;
  /** The panel's own form has been edited since its result was computed. */
  readonly isEdited?: boolean;
  readonly isHalf?: boolean;
  readonly children: ReactNode;
}

const REASONS: Record<Staleness, string> = {
  inputsEdited: 'Out of date: the inputs have changed',
  settingsEdited: 'Out of date: apply the settings at the top',
  dataChanged: 'Out of date: the data has changed',
  updating: 'Updating…',
};

export function Panel({ title, id, note, query, subject, isEdited, isHalf, children }: Props): ReactElement {
  const titleId = useId();
  const ownStaleness = isEdited ? 'inputsEdited' : query?.staleness;
  const staleness = useContext(AreSettingsEdited) ? 'settingsEdited' : ownStaleness;
  const className = ['panel', isHalf && 'half', staleness].filter(Boolean).join(' ');
  return (
    <section id={id} ref={query?.watch} tabIndex={id ? -1 : undefined} className={className} aria-labelledby={titleId}>
      {staleness && (
        <div className="staleness" role="status">
          {REASONS[staleness]}
          {staleness === 'dataChanged' && (
            <button className="quiet" onClick={refreshPage}>
              Refresh
            </button>
          )}
        </div>
      )}
      <header>
        <h2 id={titleId}>{title}</h2>
        {/* With an opener, the new tab starts with this one's token. */}
        {query?.link && (
          <a href={query.link} target="_blank" rel="opener" className="quiet" aria-describedby={titleId}>
            Show query
          </a>
        )}
        {(note ?? subject?.Date) && (
          <p>
            {note} {subject?.Date && <span className="unbroken">As of {subject.Date}.</span>}
          </p>
        )}
      </header>
      <ExportSubject.Provider value={subject ?? {}}>{children}</ExportSubject.Provider>
    </section>
  );
}
