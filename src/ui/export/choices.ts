import { create } from 'zustand';

/** Never saved with a project, so that a file from someone else cannot switch the escaping off. */
export const useExportChoices = create(() => ({ exactNames: false }));
