import { lazy, type ReactNode, Suspense } from 'react';
import { CopyButton } from './CopyButton.js';
import { Notice } from './Notice.js';
import { Tex } from './Tex.js';

const Highlighted = lazy(() => import('./Highlighted.js'));

interface PageProps {
  readonly title: string;
  /** The idea, in two or three sentences. */
  readonly idea: ReactNode;
  /** In LaTeX. */
  readonly recurrence?: string;
  readonly linkProblem?: string;
  /** A `Segmented` that switches between the page's views. */
  readonly views?: ReactNode;
  readonly controls: ReactNode;
  /** On a phone, whether the first panel goes above the controls. It suits a page that is not driven by typing. */
  readonly pictureFirst?: boolean;
  /** A program that reproduces what is on screen. */
  readonly code: string;
  /** The results and pictures, in `Panel`s. */
  readonly children: ReactNode;
}

/** What one of a page's views puts in it. The page itself stays mounted, so the switch between views keeps the focus. */
export type PageView = Pick<PageProps, 'idea' | 'recurrence' | 'controls' | 'pictureFirst' | 'code' | 'children'>;

/** The frame of every page: the idea on top, the controls beside the pictures, and the code beneath them. */
export function Page({
  title,
  idea,
  recurrence,
  linkProblem,
  views,
  controls,
  pictureFirst,
  code,
  children,
}: PageProps): ReactNode {
  return (
    <>
      <div className="intro">
        <div>
          <h1>{title}</h1>
          <p>{idea}</p>
        </div>
        {recurrence && (
          <div className="intro-recurrence">
            <Tex block>{recurrence}</Tex>
          </div>
        )}
      </div>
      {linkProblem && <Notice>{linkProblem}</Notice>}
      {views && <div className="views">{views}</div>}
      <div className={pictureFirst ? 'workbench picture-first' : 'workbench'}>
        <section className="panel controls" aria-label="Input">
          {controls}
        </section>
        <div className="stage">
          {children}
          <Panel title="The code" tools={<CopyButton label="Copy" text={() => code} />}>
            <pre className="code" tabIndex={0} data-testid="code">
              <Suspense fallback={code}>
                <Highlighted code={code} />
              </Suspense>
            </pre>
          </Panel>
        </div>
      </div>
    </>
  );
}

export function Panel({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="panel" aria-label={title}>
      <div className="panel-head">
        <h2>{title}</h2>
        {tools && <div className="row">{tools}</div>}
      </div>
      {children}
    </section>
  );
}

/** Labelled figures in a row. Tests find each by `data-stat`. */
export function Stats({ items }: { items: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="stats">
      {Object.entries(items).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd data-stat={label}>{typeof value === 'number' ? value.toLocaleString('en') : value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** What each colour in a picture means, by label. */
export function Legend({ items }: { items: Record<string, string> }): ReactNode {
  return (
    <ul className="legend">
      {Object.entries(items).map(([label, color]) => (
        <li key={label}>
          <span style={{ background: color }} />
          {label}
        </li>
      ))}
    </ul>
  );
}
