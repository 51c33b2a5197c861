import type { Task } from '../../engine/core/task.ts';
import type { Content } from '../../formats/write/chunks.ts';
import { type Export, type ExportOptions, exportSource } from '../export-source.ts';
import { exportNotices } from '../exports/notices.ts';
import { EXPORT_KINDS, EXPORTS, type ExportKind } from '../exports.ts';
import { Questions } from './questions.ts';

export interface Offer extends Pick<Export, 'label' | 'about' | 'group'> {
  kind: ExportKind;
}

export interface Exported {
  blob: Blob;
  /** To follow the network's name. */
  ending: string;
  notices: string[];
}

/** Blobs of a megabyte each, so that a big file is never one string. */
function* collect(content: Content): Task<Blob> {
  const parts: Blob[] = [];
  let pieces: BlobPart[] = [];
  let length = 0;
  for (const piece of content instanceof Uint8Array ? [content] : content) {
    pieces.push(piece as BlobPart);
    length += piece.length;
    if (length > 1e6) {
      parts.push(new Blob(pieces));
      [pieces, length] = [[], 0];
    }
    yield 0;
  }
  return new Blob([...parts, ...pieces]);
}

export class ExportQuestions extends Questions {
  /** What the dialog can save now. */
  offers(): Offer[] {
    return EXPORT_KINDS.flatMap((kind) => {
      const { label, about, group, offered } = EXPORTS[kind];
      return group && (offered?.(this.session) ?? true) ? [{ kind, label, about, group }] : [];
    });
  }

  async file(kind: ExportKind, options: ExportOptions): Promise<Exported> {
    const { hierarchy } = this.layer();
    const source = exportSource(this.session, hierarchy, options);
    const blob = await hierarchy.context.run(collect(await EXPORTS[kind].write(source)));
    const ending = EXPORTS[kind].ending.replace('#', options.level > 0 ? `-level-${options.level}` : '');
    return { blob, ending, notices: await exportNotices([EXPORTS[kind]], source) };
  }
}
