export const toPx = (length: number): string => `${length}px`;
