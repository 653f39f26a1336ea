import './lab.css';
import { type ReactNode, useEffect, useState } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { startSandbox } from '../../sandbox/engine.js';
import { Presets } from '../../ui/fields.js';
import { JobStatus } from '../../ui/JobStatus.js';
import { Notice } from '../../ui/Notice.js';
import { Page, Panel } from '../../ui/Page.js';
import { type Engine, engineSource, startWorker } from '../../work/engine.js';
import { jobsOf } from '../../work/use-job.js';
import { Drafts, useDrafts } from './Drafts.js';
import { Editor } from './Editor.js';
import type * as jobs from './jobs.js';
import { AtWork, InUse, KitReport } from './Results.js';
import { PRESETS, schema } from './state.js';

const useJob = jobsOf<typeof jobs>('lab');

const CHECK_PROGRAM = `import { checkPlugin } from '@divconq/core/testing';
import plugin from './plugin.js'; // the code in the editor

for (const { message } of checkPlugin(plugin).failures) console.log(message);`;

export default function Lab(): ReactNode {
  const { state, update, linkProblem } = usePageState('lab', schema);
  const saved = useDrafts();
  // Only Run sets this, and no link holds it, so code never runs by being opened.
  const [run, setRun] = useState<{ code: string; startEngine(): Engine }>();
  const check = useJob('check', run ? {} : null, run?.startEngine ?? startWorker);
  const listing = useJob('installed', {});
  const inUse = engineSource.use() !== startWorker;

  useEffect(() => {
    const code = saved.drafts[0]?.code;
    if (code !== undefined && /^#\/lab\/?$/.test(location.hash)) update({ code }, 'replace');
  }, []);
  useEffect(() => {
    if (check.status === 'done') engineSource.set(run!.startEngine);
    // A new result belongs to the current run; a new run has none yet.
  }, [check.result]);

  const start = (): void => setRun({ code: state.code, startEngine: () => startSandbox(state.code) });
  const edit = (before: string, code: string): void => {
    update({ code });
    saved.save(before, code);
  };
  const verdict = check.status === 'done' ? check.result : undefined;
  const example = listing.result?.demonstration;

  return (
    <Page
      title="Plugin lab"
      idea="Karatsuba and Strassen never look inside a number: they only add, subtract and multiply. So write a ring of your own, or one step of an algorithm, and the library does the rest. The kit tests every law that you claim, and the other pages then list your plugin in their menus."
      recurrence="a\,(b + c) = ab + ac"
      linkProblem={linkProblem}
      code={CHECK_PROGRAM}
      controls={
        <>
          <Presets presets={PRESETS} onPick={(change) => update(change)} />
          <Drafts saved={saved} onOpen={(code) => update({ code })} />
          <p className="field-hint">
            Code runs only when you press Run, in a sandbox with no access to this page, its storage or the network.
          </p>
          {inUse && (
            <Notice tone="info">
              The other pages offer your plugin until you reload.{' '}
              <button className="small" onClick={() => engineSource.set(startWorker)}>
                Remove it
              </button>
            </Notice>
          )}
          <JobStatus job={check} />
          <JobStatus job={listing} />
        </>
      }
    >
      <Panel
        title="Your plugin"
        tools={
          <button className="primary" title="Ctrl+Enter" onClick={start}>
            Run
          </button>
        }
      >
        <Editor code={state.code} onEdit={edit} onRun={start} />
        {check.errorFor('code') && <Notice>{check.errorFor('code')}</Notice>}
        {verdict && run?.code !== state.code && <p className="field-hint">The code has changed since it was run.</p>}
      </Panel>
      {verdict && <KitReport verdict={verdict} />}
      {verdict?.demonstration && <AtWork title="Your plugin at work" demonstration={verdict.demonstration} />}
      {!run && example && <AtWork title="An installed plugin at work" demonstration={example} />}
      {listing.result && <InUse plugins={listing.result.plugins} />}
    </Page>
  );
}
