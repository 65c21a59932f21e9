// The steps of a batch. Reads and writes take turns, and the earliest step that a job waits for is
// taken next. So a job may go back, and a later step sees the result of all the earlier ones.

/** Read: the page as React has left it, and the theme. */
export const READ = 0;
/** Write: keyframes start, and animations are detached from what has to be measured again. */
export const WRITE = 1;
/** Read: natural sizes. */
export const MEASURE = 2;
/** Write: boxes take the size that they glide from. */
export const RESIZE = 3;
/** Read: places, in the layout of the first frame. */
export const LOCATE = 4;
/** Write: moves start, from where things were seen. */
export const MOVE = 5;
/** Read: the first frame, as it will be painted. */
export const REVIEW = 6;

export type Step = 0 | 1 | 2 | 3 | 4 | 5 | 6;
