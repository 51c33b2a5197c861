import { Component, type ReactNode } from 'react';
import { messageOf } from '../../workers/bridge.ts';
import { Button } from '../controls/button.tsx';

/** Keeps a failure, such as a part of the app that did not load, from blanking the whole window. */
export class Boundary extends Component<{ children: ReactNode }, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    return (
      <div className="note error row failure" role="alert">
        <p className="grow">This part of the page failed: {this.state.failure}</p>
        <Button onClick={() => location.reload()}>Reload</Button>
      </div>
    );
  }
}
