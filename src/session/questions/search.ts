import { type Found, search } from '../search.ts';
import { Questions } from './questions.ts';

export class SearchQuestions extends Questions {
  find(text: string): Found {
    return search(this.layer(), text);
  }
}
