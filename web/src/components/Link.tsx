import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { addressWith, navigate, useSearch } from '../address/navigation';
import type { AddressChanges } from '../address/parameters';

export interface Destination {
  readonly to: AddressChanges;
  /** This is the id of the panel that shows the result, which is brought into view. */
  readonly target?: string;
  readonly isCurrent?: boolean;
}

interface Props extends Destination {
  readonly className?: string;
  readonly children: ReactNode;
}

export function Link({ to, target, isCurrent, className, children }: Props): ReactElement {
  // The link keeps the rest of the address, so it is drawn again whenever that changes.
  useSearch();
  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    // The second click of a double click would land on whatever the first has brought under the pointer.
    if (event.detail <= 1) navigate(to, target);
  };
  const currentKind = to.view ? 'page' : 'true';
  return (
    <a href={addressWith(to)} onClick={follow} aria-current={isCurrent ? currentKind : undefined} className={className}>
      {children}
    </a>
  );
}
