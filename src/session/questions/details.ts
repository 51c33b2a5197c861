import { ROLES, type RoleAxes } from '../../formats/parts/meaning.ts';
import * as details from '../details.ts';
import { nodeRef } from '../layer.ts';
import type { NodeRef } from '../messages.ts';
import { type Roles, roles } from '../roles.ts';
import { type TablePage, type TableQuery, Tables } from '../tables.ts';
import { Questions } from './questions.ts';

export class DetailQuestions extends Questions {
  readonly tables = new Tables();

  page(query: TableQuery, first: number, count: number): Promise<TablePage> {
    return this.tables.page(this.layer(), query, first, count);
  }

  rowOf(query: TableQuery, id: number): Promise<number> {
    return this.tables.rowOf(this.layer(), query, id);
  }

  async effectiveModules(): Promise<number> {
    return (await this.layer().moduleMeasures()).effectiveCount;
  }

  node(node: number): Promise<details.NodeDetails> {
    return details.nodeDetails(this.layer(), node);
  }

  link(link: number): Promise<details.LinkDetails> {
    return details.linkDetails(this.layer(), link, this.session.shown().storedModules);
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

  roles(selected: number | null, axes: RoleAxes = ROLES.initial): Promise<Roles> {
    return roles(this.layer(), selected, axes);
  }
}
