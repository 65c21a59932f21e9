import readme from '../../README.md?raw';

/** The README's commands, which a test runs as they are written there. */
export const [fromTarball, fromGit] = readme.match(/^KIT=.+\n.+/gm)!;
