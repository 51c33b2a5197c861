import type { Recipe } from '../../engine/recipe.ts';
import { DEFAULT_VIEW } from '../../formats/view.ts';
import type { Picture } from '../messages.ts';
import { growPiece, networkAmong } from '../piece.ts';
import { Questions } from './questions.ts';

/** As much as is analysed and laid out in about a second. */
const PIECE = { nodes: 1000, links: 10_000 };

export class FirstLookQuestions extends Questions {
  /** A small piece of the network with modules of its own, to look at while the whole is analysed. */
  async picture(recipe: Recipe): Promise<Picture> {
    const { network, names } = this.session.dataset();
    const nodes = growPiece(network, PIECE.nodes, PIECE.links);
    const piece = this.session.sibling({
      network: networkAmong(network, nodes),
      names: nodes.map((node) => names[node]),
      positions: null,
      attributes: [],
    });
    await piece.update(recipe);
    return piece.picture({ ...DEFAULT_VIEW, mode: 'nodes', nodeLabels: false }, {}, null);
  }
}
