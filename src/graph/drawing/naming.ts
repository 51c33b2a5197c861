/** How a module is labelled. */
export interface Naming {
  module: number;
  /** The member it is named after, if any. The module's label then takes the place of that node's. */
  namesake: number | null;
}

/** Whether a name is a node's, alone or with an addition such as " +2". */
function isNamedAfter(name: string, node: string): boolean {
  return name.startsWith(node) && (name.length === node.length || /[\s,]/.test(name[node.length]));
}

/** The modules that have members, largest first. */
export function nameModules(nodeNames: string[], moduleNames: string[], members: number[][]): Naming[] {
  return [...members.keys()]
    .filter((module) => members[module].length > 0 && moduleNames[module])
    .sort((a, b) => members[b].length - members[a].length)
    .map((module) => {
      const matches = members[module].filter((node) => isNamedAfter(moduleNames[module], nodeNames[node]));
      return {
        module,
        namesake: matches.sort((a, b) => nodeNames[b].length - nodeNames[a].length)[0] ?? null,
      };
    });
}
