// The constants of the nested levels. docs/hierarchy.md says how they were chosen.

/** Groups are real when they save this many times their cost. Searched for in flat networks, they save about once. */
export const REAL_RATIO = 1.4;
/** A block is divided only if that also saves these nats, since among many small blocks some pass by luck. */
export const LEAST_SAVING = 3;
/** A level in between is worth having when the blocks that divide hold this part of the linked modules. */
export const LEAST_DIVIDED = 0.25;
/** A level must leave at most this part of the linked modules below it, or it would look the same. */
export const MOST_LEFT = 0.7;
/** A grouping is lopsided when one group has over this part of the nodes. */
export const LOPSIDED = 0.6;
/** To avoid that, a weak level may leave this part of the modules. */
export const MOST_LEFT_IF_LOPSIDED = 0.8;
/** More modules than this, in a parent or at the top, get another level even if it is weak, so that maps can be opened. */
export const MOST_CHILDREN = 25;
/** A parent of so few modules is not divided without evidence. */
export const FEW_CHILDREN = 8;
/** The second search for groups is at least this much finer than the first, or it would find the same. */
export const LEAST_FINER = 1.25;
/** Few modules also get a search this much finer, since one hub among them can draw in most of the others. */
export const MUCH_FINER = 1.8;
/** Past this many links between modules, a finer search is made only where the first finds something real. */
export const MANY_LINKS = 50_000;
/** A module has a second parent where its links to it weigh this part of those to its siblings… */
export const SECOND_PARENT = 0.6;
/** …and this part of all its links to other modules… */
export const SECOND_PARENT_PART = 0.25;
/** …and are this many nats more likely than by chance. */
export const SECOND_PARENT_NATS = 3;
