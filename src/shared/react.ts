// React is imported here alone, because a bundle repeats the import of each module that has its own.
import * as React from 'react';

export { React };
