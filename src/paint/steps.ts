// The steps of a batch, in order. Reads and writes take turns, and a step that no job waits for
// costs nothing. A job that waits for a step which has passed gets it in another round. In a probe,
// one job tries things out on behalf of all, and puts them back.

/** Read: the page as React has left it, and the theme. */
export const READ = 0;
/** Write: entrances and exits start, and what is to be measured again is lifted off the page. */
export const WRITE = 1;
/** Probe: which scrollbars those would bring out. */
export const PROBE_TRANSITIONS = 2;

/** Read: panels at their natural size. */
export const MEASURE_PANELS = 3;
/** Probe: what a shut panel still does to the page. */
export const PROBE_PANELS = 4;
/** Write: panels start. What holds them is measured afterwards, and so leaves the moving to them. */
export const START_PANELS = 5;

/** Read: the natural layout, which is where everything will end. */
export const MEASURE = 6;
/** Write: boxes take the size that they glide from. */
export const RESIZE = 7;

/** Read: what that size has done to their children and their scrollers. */
export const VERIFY = 8;
/** Write: those are put right. */
export const CORRECT = 9;
/** Probe: which scrollbars panels and boxes would bring out. */
export const PROBE_SIZES = 10;

/** Read: the layout of the first frame. */
export const LOCATE = 11;
/** Write: moves start, from where things were seen. */
export const MOVE = 12;
/** Probe: which scrollbars those would bring out. */
export const PROBE_MOVES = 13;

/** Read: the first frame, as it will be painted. */
export const REVIEW = 14;

export const STEP_COUNT = 15;

export type Step = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14;
