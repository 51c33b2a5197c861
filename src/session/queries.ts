import { Cancelled } from '../engine/core/control.ts';
import type { Correlations } from '../engine/merge/index.ts';
import type { ModuleNames } from '../formats/view.ts';
import { type Flow, flow, type Roles, roles } from './charts.ts';
import { type Comparison, type Cover, compare, coverOf } from './compare.ts';
import * as details from './details.ts';
import { type ExportRequest, exportFile } from './exports.ts';
import { type Layer, nodeRef } from './layer.ts';
import type { NodeRef } from './messages.ts';
import { type Found, search } from './search.ts';
import { type TablePage, type TableQuery, Tables } from './tables.ts';
import { type HeatMap, heatMap, type MergeStep, mergeSteps, pairsIn } from './tuning.ts';

/** Questions about the level on screen. Modules are given by key; one that no longer exists gives null. */
export class Queries {
  readonly tables = new Tables();
  private shown: Layer | null = null;
  private names: ModuleNames = {};
  private storedModules = false;
  private pinned: Cover | null = null;

  show(layer: Layer, names: ModuleNames, storedModules: boolean): void {
    if (JSON.stringify(names) !== JSON.stringify(this.names)) this.tables.forget();
    this.shown = layer;
    this.names = names;
    this.storedModules = storedModules;
  }

  page(query: TableQuery, first: number, count: number): Promise<TablePage> {
    return this.tables.page(this.layer(), query, first, count);
  }

  rowOf(query: TableQuery, id: number): Promise<number> {
    return this.tables.rowOf(this.layer(), query, id);
  }

  async effectiveModules(): Promise<number> {
    return (await this.layer().moduleMeasures()).effectiveCount;
  }

  search(text: string): Found {
    return search(this.layer(), text);
  }

  node(node: number): Promise<details.NodeDetails> {
    return details.nodeDetails(this.layer(), node);
  }

  link(link: number): Promise<details.LinkDetails> {
    return details.linkDetails(this.layer(), link, this.storedModules);
  }

  async module(key: number): Promise<details.ModuleDetails | null> {
    const k = this.layer().keys.indexOf(key);
    return k < 0 ? null : details.moduleDetails(this.layer(), k);
  }

  /** Strongest first. */
  async members(key: number): Promise<{ name: string; members: NodeRef[] } | null> {
    const layer = this.layer();
    const k = layer.keys.indexOf(key);
    return k < 0
      ? null
      : { name: layer.names[k], members: (await layer.members())[k].map((v) => nodeRef(layer, v)) };
  }

  async between(keys: number[]): Promise<details.Between | null> {
    const [a, b] = keys.map((key) => this.layer().keys.indexOf(key));
    return a < 0 || b < 0 ? null : details.between(this.layer(), a, b);
  }

  async mergeSteps(): Promise<{ next: MergeStep[]; last: MergeStep[] }> {
    return mergeSteps(this.layer(), await this.correlations());
  }

  async pairsIn(low: number, high: number): Promise<MergeStep[]> {
    return pairsIn(this.layer(), await this.correlations(), low, high);
  }

  async heatMap(): Promise<HeatMap> {
    return heatMap(this.layer(), await this.correlations());
  }

  flow(): Promise<Flow> {
    return flow(this.layer(), this.names);
  }

  roles(selected: number | null): Promise<Roles> {
    return roles(this.layer(), selected);
  }

  async pin(): Promise<void> {
    const layer = this.layer();
    this.pinned = { labels: layer.names, members: await layer.members() };
  }

  /** With the groups of an attribute, or for null with the pinned result. */
  async compare(attribute: string | null): Promise<Comparison | null> {
    const known = this.layer().dataset.attributes.find(({ name }) => name === attribute);
    const other = known ? coverOf(known) : this.pinned;
    return other && compare(this.layer(), other);
  }

  exportFile(request: ExportRequest): Promise<Blob> {
    return exportFile(this.layer(), request);
  }

  private correlations(): Promise<Correlations> {
    const { pipeline, recipe, context } = this.layer().hierarchy;
    return pipeline.correlations(recipe, context.control());
  }

  private layer(): Layer {
    // The page asks again once there is a picture.
    if (!this.shown) throw new Cancelled();
    return this.shown;
  }
}
