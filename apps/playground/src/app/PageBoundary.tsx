import { Component, type ReactNode } from 'react';
import { Notice } from '../ui/Notice.js';

interface Props {
  /** The page is tried again when this changes. */
  readonly resetKey: string;
  readonly children: ReactNode;
}

/** Keeps the navigation alive when a page fails to load or to draw. */
export class PageBoundary extends Component<Props, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override componentDidUpdate(previous: Props): void {
    if (this.state.error && previous.resetKey !== this.props.resetKey) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return <Notice>This page could not be shown ({String(this.state.error)}). Go back, or reload it.</Notice>;
  }
}
