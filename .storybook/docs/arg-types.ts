import type { ArgTypesEnhancer, StrictArgTypes } from 'storybook/internal/types';
import api from 'virtual:api';
import type { ApiMember } from './api';

/** A page documents the export that its title ends with: `Transitions/FadeIn`. */
export const apiFor = (title: string) => api[title.split('/').at(-1)!];

/** Fills the props table from the JSDoc. A row gets a control if the story has that arg. */
export const argTypesFromApi: ArgTypesEnhancer = ({ title, argTypes, initialArgs }) => {
  const rows: StrictArgTypes = {};
  const members = apiFor(title)?.members ?? [];
  // The story's args go first and in its order, which puts a component's own props on top.
  const args = Object.keys(initialArgs);
  const rank = ({ name, group }: ApiMember) =>
    group === 'Parameters' ? -1 : args.includes(name) ? args.indexOf(name) : args.length;
  for (const member of members.toSorted((a, b) => rank(a) - rank(b))) {
    const { name, description, control, options, required, defaultValue } = member;
    rows[name] = {
      name,
      description,
      options,
      control: name in initialArgs && control ? { type: control } : false,
      type: { name: 'other', value: member.type, required },
      table: {
        category: member.group,
        type: { summary: member.type },
        defaultValue: defaultValue ? { summary: defaultValue } : undefined,
      },
      ...argTypes[name],
    };
  }
  const undocumented = Object.entries(argTypes).filter(([name]) => !(name in rows));
  return { ...rows, ...Object.fromEntries(undocumented) };
};
