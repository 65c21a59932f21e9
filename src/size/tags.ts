/** Whether `as` names a tag that sits in a line of text, where it can have no size of its own. */
export const isInlineTag = (as: unknown): boolean =>
  typeof as === 'string' && /^(a|b|code|em|i|label|output|small|span|strong|time)$/.test(as);
