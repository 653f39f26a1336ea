import { type ReactNode, Suspense, useEffect, useRef } from 'react';
import { pageOfLink } from '../link/format.js';
import { lastLinkOf, useHash } from '../link/history.js';
import { Notice } from '../ui/Notice.js';
import { CopyButton } from '../ui/CopyButton.js';
import { PAGE_COMPONENTS, PAGES } from './pages.js';
import { PageBoundary } from './PageBoundary.js';
import { ThemeButton } from './ThemeButton.js';

export function App(): ReactNode {
  const hash = useHash();
  const id = pageOfLink(hash) || PAGES[0].id;
  const Page = PAGE_COMPONENTS.get(id);
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    document.title = `${PAGES.find((page) => page.id === id)?.title ?? 'Not found'} · divconq playground`;
    scrollTo(0, 0);
  }, [id]);

  return (
    <>
      <button className="skip" onClick={() => main.current?.focus()}>
        Skip to the page
      </button>
      <header className="masthead">
        <a className="brand" href="#/">
          <img src="./icon.svg" alt="" width="24" height="24" />
          divconq
        </a>
        <nav aria-label="Pages">
          {PAGES.map((page) => (
            <a key={page.id} href={lastLinkOf(page.id)} aria-current={page.id === id ? 'page' : undefined}>
              {page.title}
            </a>
          ))}
        </nav>
        <div className="masthead-tools">
          <CopyButton label="Copy link" text={() => location.href} />
          <ThemeButton />
        </div>
      </header>
      <main ref={main} tabIndex={-1}>
        <PageBoundary key={id} resetKey={hash}>
          <Suspense fallback={<p className="muted">Loading…</p>}>
            {Page ? (
              <Page />
            ) : (
              <Notice>
                There is no page “{id.slice(0, 40)}”. The link may be damaged, or from a newer playground.
              </Notice>
            )}
          </Suspense>
        </PageBoundary>
      </main>
    </>
  );
}
