import { useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';

interface Props {
  readonly isBusy: boolean;
  /** Without this, the button submits its form. */
  readonly onClick?: () => void;
  readonly className?: string;
  readonly takesFocus?: boolean;
  readonly children: ReactNode;
}

/** This button stores or starts something, and does so once: the second click of a double click counts for nothing. */
export function WriteButton({ isBusy, onClick, className, takesFocus, children }: Props): ReactElement {
  const click = (event: MouseEvent): void => {
    if (isBusy || event.detail > 1) event.preventDefault();
    else onClick?.();
  };
  // A disabled button would lose the focus.
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      className={className}
      aria-disabled={isBusy}
      autoFocus={takesFocus}
      onClick={click}
    >
      {children}
    </button>
  );
}

/** This button asks before it deletes. `what` completes the question "Delete …?". */
export function DeleteButton({
  what,
  isBusy,
  onDelete,
}: {
  readonly what: string;
  readonly isBusy: boolean;
  readonly onDelete: () => void;
}): ReactElement {
  const [answer, setAnswer] = useState<'unasked' | 'awaited' | 'no'>('unasked');
  if (answer !== 'awaited')
    return (
      <button type="button" className="quiet" autoFocus={answer === 'no'} onClick={() => setAnswer('awaited')}>
        Delete
      </button>
    );
  return (
    <span className="question" role="group" aria-label={`Delete ${what}?`}>
      Delete {what}?
      <WriteButton className="quiet" isBusy={isBusy} onClick={onDelete} takesFocus>
        Yes, delete
      </WriteButton>
      <button type="button" className="quiet" onClick={() => setAnswer('no')}>
        Keep it
      </button>
    </span>
  );
}
