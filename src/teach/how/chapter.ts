import type { ReactElement } from 'react';
import type { Lesson } from '../answers/lesson.ts';
import type { TraceChoices } from '../trace/index.ts';
import type { TableData } from '../values-table.tsx';

export interface StepProps {
  lesson: Lesson;
  step: number;
}

export interface SettingProps {
  lesson: Lesson;
  /** As the user has them, which may be ahead of the lesson. */
  choices: TraceChoices;
  onChoose(change: Partial<TraceChoices>): void;
}

/** One part of the method, told in steps. */
export interface Chapter {
  title: string;
  steps(lesson: Lesson): number;
  /** One or two sentences. */
  caption(props: StepProps): string;
  table(props: StepProps): TableData;
  Picture(props: StepProps & SettingProps): ReactElement;
  /** Shown beside the caption, with the table too. */
  Setting?(props: SettingProps): ReactElement;
}

export function linkName({ names, network }: Lesson, link: number): string {
  return `${names[network.source[link]]}–${names[network.target[link]]}`;
}
