// The steps of a batch, in order. Reads and writes take turns, and a step that no job waits for
// costs nothing. A job that waits for a step which has passed gets it in another round.

/** Read: the page as React has left it, and the theme. */
export const READ = 0;
/** Write: entrances and exits start, and what is to be measured again is lifted off the page. */
export const WRITE = 1;

/** Read: panels at their natural size. */
export const MEASURE_PANELS = 2;
/** Write: panels start. What holds them is measured afterwards, and so leaves the moving to them. */
export const START_PANELS = 3;

/** Read: the natural layout, which is where everything will end. */
export const MEASURE = 4;
/** Write: boxes take the size that they glide from. */
export const RESIZE = 5;

/** Read: what that size has done to their children and their scrollers. */
export const VERIFY = 6;
/** Write: those are put right. */
export const CORRECT = 7;

/** Read: the layout of the first frame. */
export const LOCATE = 8;
/** Write: moves start, from where things were seen. */
export const MOVE = 9;

export const STEP_COUNT = 10;

export type Step = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
