import type { Layer } from '../layer.ts';
import type { Session } from '../session.ts';

/** One topic of questions. Modules are given by key; one that no longer exists gives null. */
export abstract class Questions {
  protected readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  protected layer(): Layer {
    return this.session.shown().layer;
  }
}
