import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { type ReactNode, useEffect, useRef } from 'react';

interface Props {
  readonly code: string;
  /** Called for the user's own edits, not when `code` is replaced from outside. */
  onEdit(before: string, after: string): void;
  onRun(): void;
}

export function Editor(props: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);
  const replacing = useRef(false);
  useEffect(() => void (latest.current = props));

  useEffect(() => {
    const editor = new EditorView({
      parent: host.current!,
      doc: latest.current.code,
      extensions: [
        EditorView.domEventHandlers({
          keydown(event) {
            const runs = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
            if (runs) latest.current.onRun();
            return runs;
          },
        }),
        basicSetup,
        javascript({ typescript: true }),
        syntaxHighlighting(classHighlighter),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Plugin code', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, startState, state }) => {
          if (docChanged && !replacing.current) latest.current.onEdit(startState.doc.toString(), state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() === props.code) return;
    replacing.current = true;
    view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: props.code } });
    replacing.current = false;
  }, [props.code]);

  return <div ref={host} className="editor" />;
}
