import type { ComponentProps } from 'react';
import type { Page } from '../../ui/Page.js';

/** What a view puts in the page. The page itself stays mounted, so the switch between views keeps the focus. */
export type View = Pick<ComponentProps<typeof Page>, 'idea' | 'recurrence' | 'code' | 'controls' | 'children'>;
