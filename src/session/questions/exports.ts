import { type ExportRequest, exportFile } from '../exports.ts';
import { Questions } from './questions.ts';

export class ExportQuestions extends Questions {
  file(request: ExportRequest): Promise<Blob> {
    return exportFile(this.layer(), request);
  }
}
