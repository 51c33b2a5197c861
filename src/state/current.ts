// Gathers what the user chose and added from the stores that hold it.
import { SELECTION } from '../formats/parts/analysis.ts';
import { type Numbered, PROJECT_VERSION, type ProjectState } from '../formats/project-state.ts';
import { keep, loadParts, undoable, useParts } from './parts.ts';
import { resetPlacements, usePlaced } from './placement.ts';
import { useSettings } from './settings.ts';
import { quietly } from './undo.ts';
import { useSelection, useView } from './view.ts';
import { useWork } from './work.ts';

undoable(useView, 'view', 'the change of view');
undoable(useView, 'names', 'the renaming');
keep(useSelection, 'selection', SELECTION);

export function currentState(): ProjectState {
  const { source } = useWork.getState();
  const { view, names } = useView.getState();
  return {
    version: PROJECT_VERSION,
    sample: source?.sample ?? null,
    reading: source?.reading ?? {},
    recipe: useSettings.getState().recipe,
    view,
    names,
    placements: usePlaced.getState().placements,
    parts: useParts.getState(),
  };
}

export function setNumbered({ names, placements, parts }: Numbered): void {
  resetPlacements(placements);
  quietly(() => useView.setState({ names }));
  loadParts(parts);
}
