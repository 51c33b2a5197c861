import type { ReadOptions } from '../formats/dataset.ts';
import type { AnalyserOptions } from '../session/analyser.ts';
import type { Attached, Fault, NetworkInfo, SourceFile } from '../session/messages.ts';
import { orFault } from '../session/opening.ts';
import type { Keeper } from '../session/saved/keeper.ts';
import { type Opened, openSession, type Sources } from '../session/saved/open.ts';
import { packProject, type SavedAnalysis, unpackProject } from '../session/saved/project-file.ts';
import type { Session } from '../session/session.ts';

/** What the analysis worker answers. It serves one network, so ending it frees everything. */
export class AnalysisApi {
  /** Both are set by `load`. */
  session!: Session;
  keeper!: Keeper;
  private readonly options: () => AnalyserOptions;

  constructor(options: () => AnalyserOptions) {
    this.options = options;
  }

  load(sources: Sources): Promise<Opened | { fault: Fault }> {
    return orFault(async () => {
      const { keeper, opened } = await openSession(sources, this.options());
      this.keeper = keeper;
      this.session = keeper.session;
      return opened;
    });
  }

  /** For a trial of reading options. */
  async open(
    files: SourceFile | SourceFile[],
    reading: ReadOptions,
  ): Promise<NetworkInfo | { fault: Fault }> {
    const opened = await this.load({ files: [files].flat(), reading });
    return 'fault' in opened ? opened : opened.info;
  }

  attach(file: SourceFile): Promise<Attached | { fault: Fault }> {
    return orFault(() => this.keeper.attach(file));
  }

  async readProject({ blob }: SourceFile): Promise<SavedAnalysis> {
    return unpackProject(new Uint8Array(await blob.arrayBuffer()));
  }

  writeProject(saved: SavedAnalysis): Promise<Blob> {
    return packProject(saved);
  }
}
