// The networks of a Cytoscape session. Version 2 keeps each as a whole XGMML file. Version 3 keeps the links of a
// collection of networks in XGMML, their attributes in tables and their positions in views, all joined by SUID.
import { sum } from '../../engine/core/numbers.ts';
import { ReadError } from '../dataset.ts';
import type { Member } from './archive/member.ts';
import { decode } from './decode.ts';
import { checkLimit } from './limits.ts';
import type { Part } from './parts.ts';
import { Rows } from './table/rows.ts';
import { mendXml, walkXml, type XmlAttributes } from './xml.ts';

type Fields = Record<string, string | number | undefined>;

interface Subnetwork {
  id: string;
  label: string;
  node: Set<string>;
  edge: Set<string>;
}

interface Collection {
  id: string;
  networks: Subnetwork[];
  items: Map<string, XmlAttributes>;
}

const textOf = (member: Member): string => decode(member.read()).text;

function readCollection(member: Member): Collection {
  const collection: Collection = { id: '', networks: [], items: new Map() };
  // A stack, as a group is a node that holds a graph.
  const open: Subnetwork[] = [];
  walkXml(mendXml(textOf(member), []), {
    open(name, attributes) {
      const id = attributes.id ?? attributes['xlink:href']?.split('#').at(-1) ?? '';
      if (name === 'graph') {
        const network = {
          id,
          label: attributes.label ?? id,
          node: new Set<string>(),
          edge: new Set<string>(),
        };
        if (open.push(network) === 1) collection.id = id;
        else if (attributes['cy:registered'] === '1') collection.networks.push(network);
      } else if (name === 'node' || name === 'edge') {
        open.at(-1)?.[name].add(id);
        if (attributes.id) collection.items.set(id, attributes);
      }
    },
    close(name) {
      if (name === 'graph') open.pop();
    },
  });
  return collection;
}

/** A table starts with its version, the names of its columns, their types, their options and its title. */
function readTable(member: Member, fields: Map<string, Fields>): void {
  const rows = new Rows(textOf(member), 'comma');
  let names = rows.next() ?? [];
  if (names[0] === 'CyCSV-Version') names = rows.next() ?? [];
  const key = names.indexOf('SUID');
  for (let cells = rows.next(); cells; cells = rows.next()) {
    const own = fields.get(cells[key]);
    if (!own) continue;
    for (const [i, cell] of cells.entries())
      if (i !== key && cell !== '' && names[i] !== 'selected') own[names[i]] = cell;
  }
}

function readView(member: Member, fields: Map<string, Fields>): void {
  let node: Fields | undefined;
  walkXml(mendXml(textOf(member), []), {
    open(name, { 'cy:nodeId': id, x, y }) {
      if (name === 'node' || name === 'edge') node = fields.get(id ?? '');
      // Cytoscape's y runs downwards.
      else if (name === 'graphics' && node && x && y) Object.assign(node, { x: Number(x), y: -Number(y) });
    },
    close() {},
  });
}

/** One network with its attributes, as the JSON that is read from other programs. */
function asJson(network: Subnetwork, { id, items }: Collection, members: Member[]): string {
  const fields = new Map(
    [...network.node, ...network.edge].map((suid): [string, Fields] => [suid, Object.create(null)]),
  );
  for (const owner of [id, network.id]) {
    for (const member of members) {
      const table =
        /\/tables\/(\d+)-[^/]*\/(?:LOCAL|SHARED)_ATTRS-org\.cytoscape\.model\.Cy(?:Node|Edge)-/.exec(
          member.path,
        );
      if (table?.[1] === owner) readTable(member, fields);
    }
  }
  const view = members.find(({ path }) => /\/views\/(\d+)-/.exec(path)?.[1] === network.id);
  if (view) readView(view, fields);
  const nodes = [...network.node].map((suid) => {
    const {
      'shared name': shared,
      name = shared ?? items.get(suid)?.label,
      ...rest
    } = fields.get(suid) ?? {};
    return { id: suid, attributes: { name, ...rest } };
  });
  const links = [...network.edge].map((suid) => {
    const { source, target, 'cy:directed': directed } = items.get(suid) ?? {};
    return { source, target, undirected: directed === '0', attributes: fields.get(suid) };
  });
  return JSON.stringify({ directed: true, nodes, links });
}

export function sessionParts(members: Member[]): Part[] {
  checkLimit('unpackedBytes', sum(members.map(({ size }) => size)));
  const part = (name: string, size: number, text: () => string): Part => ({
    name,
    size,
    open: async () => ({ kind: 'text', text: text(), name, format: 'cys' }),
  });
  const parts = members.flatMap((member) => {
    const [, folder, name] = /^[^/]+\/(networks\/)?([^/]+)\.xgmml$/.exec(member.path) ?? [];
    if (!name) return [];
    if (!folder) return part(name.replaceAll('+', ' '), member.size, () => textOf(member));
    const collection = readCollection(member);
    return collection.networks.map((network) =>
      part(network.label, network.edge.size, () => asJson(network, collection, members)),
    );
  });
  if (parts.length === 0) throw new ReadError('The Cytoscape session holds no network.');
  return parts;
}
