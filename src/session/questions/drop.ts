import { type FileSort, sortFile } from '../../formats/read/sort-file.ts';
import type { SourceFile } from '../messages.ts';
import { bytesOf } from '../opening.ts';
import { Questions } from './questions.ts';

export class DropQuestions extends Questions {
  async sort(file: SourceFile): Promise<FileSort> {
    return sortFile({ name: file.name, bytes: await bytesOf(file) }, this.session.dataset());
  }
}
