/** Storybook capitalises every word of an export's name: "Your Own CSS" becomes "Your own CSS". */
export const sentenceCase = (name: string) =>
  name.replace(/ [A-Z](?=[a-z])/g, (start) => start.toLowerCase());
