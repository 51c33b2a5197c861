import { create } from 'zustand';

export type InspectorTab = 'modules' | 'nodes' | 'terms' | 'list' | 'compare';

export const useInspectorTab = create<InspectorTab>(() => 'modules');

export function showTab(tab: InspectorTab): void {
  useInspectorTab.setState(tab, true);
}
