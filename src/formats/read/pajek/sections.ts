// The outline of a Pajek file: which starred sections make up which network, partition or vector.
import { Lines } from '../lines.ts';

export interface Section {
  /** In lower case, without the star. */
  keyword: string;
  /** What follows the keyword on its line. */
  rest: string;
  line: number;
  body: string;
}

export interface PajekNetwork {
  title: string;
  vertices?: Section;
  /** Infomap's state nodes, each of which stands for a vertex in the links. */
  states?: Section;
  links: Section[];
}

/** A partition or vector: a value for each node of some network. */
export interface NodeValues {
  kind: string;
  title: string;
  vertices: Section;
}

export interface Project {
  networks: PajekNetwork[];
  values: NodeValues[];
  unknown: Section[];
  /** Whatever stands before the first section. */
  preamble: string;
}

const LINKS = /^(?:(?:arcs?|edges?)(?:list)?|links|matrix|bipartite|multilayer|multiplex|intra)$/;
const OTHER_OBJECTS = /^(?:partition|vector|permutation|cluster|hierarchy)$/;

export function bodyLines(section: Section): Lines {
  return new Lines(section.body, section.line + 1, '%#*/');
}

function hasContent(section: Section): boolean {
  return bodyLines(section).nextContent() !== null;
}

export function unquote(text: string): string {
  return text.trim().replace(/^"(.*)"$/, '$1');
}

/** A row of stars or "* a remark" must not start a section, which would hide the links below it. */
function isRemark(line: string, keyword: string): boolean {
  const known = LINKS.test(keyword) || OTHER_OBJECTS.test(keyword) || /^(?:vertices|network)$/.test(keyword);
  return !known && !/^\s*\*[a-z]/i.test(line);
}

function splitSections(text: string): { sections: Section[]; preamble: string } {
  const sections: Section[] = [];
  const lines = new Lines(text);
  let preamble = text;
  let bodyStart = 0;
  const close = (end: number): void => {
    if (sections.length === 0) preamble = text.slice(0, end);
    else sections[sections.length - 1].body = text.slice(bodyStart, end);
  };
  for (let start = 0, line = lines.next(); line !== null; start = lines.at, line = lines.next()) {
    const heading = line.includes('*') ? /^\s*\*\s*([a-z_]*)(.*)/is.exec(line) : null;
    if (!heading || isRemark(line, heading[1].toLowerCase())) continue;
    close(start);
    sections.push({ keyword: heading[1].toLowerCase(), rest: heading[2].trim(), line: lines.line, body: '' });
    bodyStart = lines.at;
  }
  close(text.length);
  return { sections, preamble };
}

export function outline(text: string): Project {
  const { sections, preamble } = splitSections(text);
  const project: Project = { networks: [], values: [], unknown: [], preamble };
  const startNetwork = (title: string): PajekNetwork => {
    project.networks.push({ title, links: [] });
    return project.networks[project.networks.length - 1];
  };
  let network: PajekNetwork | undefined;
  /** A partition, vector or the like whose own *Vertices line is still to come. */
  let awaiting: Section | undefined;
  for (const section of sections) {
    const { keyword, rest } = section;
    if (keyword === 'vertices' || keyword === 'nodes') {
      if (awaiting?.keyword === 'partition' || awaiting?.keyword === 'vector') {
        project.values.push({ kind: awaiting.keyword, title: unquote(awaiting.rest), vertices: section });
      } else if (!awaiting) {
        if (!network || network.vertices) network = startNetwork('');
        network.vertices = section;
      }
    } else if (keyword === 'network' || keyword === 'net') network = startNetwork(unquote(rest));
    else if (keyword === 'states') {
      network ??= startNetwork('');
      network.states = section;
    } else if (LINKS.test(keyword)) {
      network ??= startNetwork('');
      network.links.push(section);
    } else if (keyword !== 'partition' && keyword !== 'vector') project.unknown.push(section);
    else if (hasContent(section))
      project.values.push({ kind: keyword, title: unquote(rest), vertices: section });
    awaiting = OTHER_OBJECTS.test(keyword) && !hasContent(section) ? section : undefined;
  }
  project.networks = project.networks.filter(({ vertices, links }) => vertices || links.length > 0);
  return project;
}
