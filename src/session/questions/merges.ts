import type { Forest } from '../../engine/analysis.ts';
import type { Correlations } from '../../engine/merge/index.ts';
import { type Flow, flow } from '../charts.ts';
import {
  type HeatMap,
  heatMap,
  type MergeStep,
  type MergeTree,
  mergeSteps,
  mergeTree,
  pairsIn,
} from '../tuning.ts';
import { Questions } from './questions.ts';

export class MergeQuestions extends Questions {
  async steps(): Promise<{ next: MergeStep[]; last: MergeStep[] }> {
    return mergeSteps(this.layer(), await this.forest());
  }

  async pairsIn(low: number, high: number): Promise<MergeStep[]> {
    return pairsIn(this.layer(), await this.correlations(), low, high);
  }

  async heatMap(): Promise<HeatMap> {
    return heatMap(this.layer(), await this.correlations(), await this.forest());
  }

  async tree(): Promise<MergeTree> {
    const layer = this.layer();
    const { pipeline, recipe, context } = layer.hierarchy;
    return mergeTree(layer, await this.forest(), await pipeline.nesting(recipe, context.control()));
  }

  flow(): Promise<Flow> {
    return flow(this.layer(), this.session.shown().names);
  }

  private forest(): Promise<Forest> {
    const { pipeline, recipe, context } = this.layer().hierarchy;
    return pipeline.tree(recipe, context.control());
  }

  private correlations(): Promise<Correlations> {
    const { pipeline, recipe, context } = this.layer().hierarchy;
    return pipeline.correlations(recipe, context.control());
  }
}
