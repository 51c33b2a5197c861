import type { Correlations } from '../../engine/merge/index.ts';
import { type Flow, flow } from '../charts.ts';
import { type HeatMap, heatMap, type MergeStep, mergeSteps, pairsIn } from '../tuning.ts';
import { Questions } from './questions.ts';

export class MergeQuestions extends Questions {
  async steps(): Promise<{ next: MergeStep[]; last: MergeStep[] }> {
    return mergeSteps(this.layer(), await this.correlations());
  }

  async pairsIn(low: number, high: number): Promise<MergeStep[]> {
    return pairsIn(this.layer(), await this.correlations(), low, high);
  }

  async heatMap(): Promise<HeatMap> {
    return heatMap(this.layer(), await this.correlations());
  }

  flow(): Promise<Flow> {
    return flow(this.layer(), this.session.shown().names);
  }

  private correlations(): Promise<Correlations> {
    const { pipeline, recipe, context } = this.layer().hierarchy;
    return pipeline.correlations(recipe, context.control());
  }
}
